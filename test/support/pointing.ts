// Points at a grid in the page, as an officer would. `clicks` lists what was pressed.
import { columnOf } from '../../lib/problem/address.ts';

export class Pointer {
  page;
  clicks = [];

  constructor(page) {
    this.page = page;
  }

  /** Waits until the page has read the job as it now is. */
  async settled() {
    await this.page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
    await this.page.waitForFunction(
      () => document.querySelector('nav') && !document.querySelector('[aria-busy="true"], progress'),
    );
  }

  async #did(what) {
    this.clicks.push(what);
    await this.settled();
  }

  /** Scrolls the grid until the cell is drawn. Line 0 is the columns' heads, and column -1 the rows' numbers. */
  async #at(line, column) {
    const grid = this.page.getByRole('grid');
    const cell = grid.locator(`[aria-rowindex="${line + 1}"] > [aria-colindex="${column + 2}"]`);
    await grid.evaluate((own, top) => own.scrollTo({ left: 0, ...(top >= 0 && { top }) }), (line - 1) * 23);
    for (let tries = 0; tries < 200; tries++) {
      await this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
      if ((await cell.count()) > 0) break;
      await grid.evaluate((own) => own.scrollBy({ left: 400 }));
    }
    return cell;
  }

  /** `D`, or `D-K` with Shift. */
  async columns(range) {
    for (const [at, letters] of range.split('-').entries()) {
      await (await this.#at(0, columnOf(letters))).click({ modifiers: at > 0 ? ['Shift'] : [] });
      await this.#did(`${at > 0 ? 'Shift+' : ''}column ${letters}`);
    }
  }

  async rows(from, to = undefined) {
    for (const line of to ? [from, to] : [from]) {
      await (await this.#at(line, -1)).click({ modifiers: line === to ? ['Shift'] : [] });
      await this.#did(`${line === to ? 'Shift+' : ''}row ${line}`);
    }
  }

  async cell(name) {
    await (await this.#at(Number(name.replace(/\D/g, '')), columnOf(name))).click();
    await this.#did(`cell ${name}`);
  }

  async press(name) {
    await this.page.getByRole('button', { name, exact: true }).last().click();
    await this.#did(String(name));
  }

  async unfold(title) {
    await this.page.locator('summary', { hasText: title }).click();
    await this.#did(title);
  }

  async tick(name) {
    await this.page.getByRole('checkbox', { name }).click();
    await this.#did(String(name));
  }

  async choose(name, label) {
    await this.page.getByRole('combobox', { name }).selectOption({ label });
    await this.#did(`${name}: ${label}`);
  }

  async type(name, text) {
    const field = this.page.getByRole('textbox', { name, exact: true });
    await field.fill(text);
    await field.press('Enter');
    await this.#did(`type ${name}`);
  }

  /** Selects columns and says what they hold. */
  async say(range, use) {
    await this.columns(range);
    await this.press(use);
  }
}
