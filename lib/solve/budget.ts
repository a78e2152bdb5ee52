/** What a task may spend. Plain data, so that it can be sent to a thread. */
export interface Allowance {
  /** Counted work, the same on every machine. One step is about one pass of an inner loop. */
  steps: number;
  /** A time on the `now()` clock. */
  deadline: number;
}

/** Milliseconds since the epoch, comparable between threads. */
export function now(): number {
  return performance.timeOrigin + performance.now();
}

/** Well under a millisecond of work, yet enough to make reading the clock free. */
const STEPS_BETWEEN_CLOCK_READS = 20_000;

const SLOW_STEPS_PER_MILLISECOND = 50_000;

/** The stopping rule that every algorithm is handed. */
export class Budget {
  spent = 0;
  #steps: number;
  readonly #deadline: number;
  #nextClockRead = 0;
  #late = false;

  constructor({ steps = Infinity, deadline = Infinity }: Partial<Allowance> = {}) {
    this.#steps = steps;
    this.#deadline = deadline;
  }

  spend(steps: number): void {
    this.spent += steps;
  }

  /** Gives up what is left. */
  stop(): void {
    this.#steps = this.spent;
  }

  get exhausted(): boolean {
    if (this.spent >= this.#nextClockRead) {
      this.#nextClockRead = this.spent + STEPS_BETWEEN_CLOCK_READS;
      this.#late = now() >= this.#deadline;
    }
    return this.#late || this.spent >= this.#steps;
  }

  get millisecondsLeft(): number {
    return this.#deadline - now();
  }

  /** Whether there is time for work that cannot be interrupted, on a slow machine too. */
  hasTimeFor(steps: number): boolean {
    return steps <= this.millisecondsLeft * SLOW_STEPS_PER_MILLISECOND;
  }

  /** Runs work on a budget of its own, a fraction of what is left, and is charged what it spent. */
  share<T>(fraction: number, work: (budget: Budget) => T): T {
    const part = new Budget({
      steps: (this.#steps - this.spent) * fraction,
      deadline: now() + this.millisecondsLeft * fraction,
    });
    const result = work(part);
    this.spend(part.spent);
    return result;
  }
}
