import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Button } from '../ui/button.tsx';
import { paintPage } from './paint.ts';
import type { Line } from './painter.ts';
import { useLatest } from './use-latest.ts';
import './pdf-view.css';

interface Props {
  /** There is none while it is being made. */
  pdf: Blob | undefined;
  /** What it is, for those who cannot see it. */
  name: string;
  /** The page to open it at, from 1, and a text whose line is to be marked there. */
  goTo?: { page: number; mark?: string };
  /** It starts as wide as there is room for, and not with the whole page in sight. */
  fillsWidth?: boolean;
  /** At the left of its tools. */
  children?: ComponentChildren;
}

/** Small print stays legible when it is painted finer than the screen. */
const LEAST_DENSITY = 2;
const WIDEST_PICTURE = 5000;
const ENLARGEMENTS = [1, 1.5, 2.25];
const A4_LANDSCAPE = Math.SQRT2;

/** Shows one page of a PDF at a time. */
export function PdfView({ pdf, name, goTo, fillsWidth, children }: Props): VNode {
  const [desk, canvas, mark] = [
    useRef<HTMLElement>(null),
    useRef<HTMLCanvasElement>(null),
    useRef<HTMLDivElement>(null),
  ];
  const textId = useId();
  const widths = useWidths(desk);
  const [chosen, setZoom] = useState<number>();
  const zoom = Math.min(chosen ?? (fillsWidth ? widths.length - ENLARGEMENTS.length : 0), widths.length - 1);
  const [turned, setTurned] = useState<{ page: number; pdf?: Blob; goTo: Props['goTo'] }>();
  const wanted = turned && turned.pdf === pdf && turned.goTo === goTo ? turned.page : (goTo?.page ?? 1);
  const width = Math.floor(widths[zoom]);
  const pixels = Math.min(WIDEST_PICTURE, Math.round(width * Math.max(LEAST_DENSITY, devicePixelRatio)));
  const latest = useLatest(
    () => (pdf && pixels > 0 ? paintPage(pdf, wanted, pixels) : undefined),
    [pdf, wanted, pixels],
  );
  const { picture, lines = [], page = wanted, pages = 0 } = latest.value ?? {};
  const marked = !latest.isBusy && goTo?.page === page ? lineWith(lines, goTo.mark) : undefined;

  useLayoutEffect(() => {
    if (!picture || !canvas.current) return;
    Object.assign(canvas.current, { width: picture.width, height: picture.height });
    canvas.current.getContext('2d')?.drawImage(picture, 0, 0);
    return () => picture.close();
  }, [picture]);
  useLayoutEffect(() => void mark.current?.scrollIntoView({ block: 'nearest', inline: 'start' }), [marked]);

  useLayoutEffect(() => void desk.current?.scrollTo({ top: 0 }), [wanted]);

  const turn = (to: number): void => setTurned({ page: to, pdf, goTo });
  return (
    <div class="pdf-view">
      <div class="row pdf-tools">
        {children}
        <span class="spacer" />
        {pages > 1 && (
          <>
            <Button small label="Previous page" disabled={wanted <= 1} onClick={() => turn(wanted - 1)}>
              ‹
            </Button>
            <span role="status">
              {page} of {pages}
            </span>
            <Button small label="Next page" disabled={wanted >= pages} onClick={() => turn(wanted + 1)}>
              ›
            </Button>
          </>
        )}
        <Button look="plain" small disabled={zoom === 0} onClick={() => setZoom(zoom - 1)}>
          Smaller
        </Button>
        <Button look="plain" small disabled={zoom === widths.length - 1} onClick={() => setZoom(zoom + 1)}>
          Larger
        </Button>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: An enlarged page is scrolled with the keyboard. */}
      <section ref={desk} class="pdf-desk" tabIndex={0} aria-label={name} aria-busy={latest.isBusy || !pdf}>
        {latest.error && <p class="note bad">This page could not be shown here. {latest.error.message}</p>}
        {!picture && !latest.error && <p class="pdf-waiting">Drawing the page…</p>}
        {picture && (
          <div class="pdf-paper" style={{ width: `${width}px` }}>
            <canvas ref={canvas} role="img" aria-label={`${name}, page ${page} of ${pages}`} aria-details={textId} />
            {marked && (
              <div
                ref={mark}
                class="pdf-mark"
                style={{ top: `${marked.top * 100}%`, height: `${marked.height * 130}%` }}
              />
            )}
            <div id={textId} class="unseen">
              {lines.map((line) => (
                <p key={line.top} aria-current={line === marked || undefined}>
                  {line.texts.join(' ')}
                </p>
              ))}
            </div>
          </div>
        )}
      </section>
    </div>
  );
}

/** A student’s row starts with a serial number and then the id. An id such as 12 may be a mark in other rows. */
function lineWith(lines: Line[], text: string | undefined): Line | undefined {
  const afterSerial = (line: Line): string => `${line.texts.join(' ').replace(/^\d+ /, '')} `;
  return text ? lines.find((line) => afterSerial(line).startsWith(`${text} `)) : undefined;
}

const DESK_MARGIN = 24;
const SCROLL_BAR = 18;

/** The widths that a page may have: whole, where that is much smaller, and then each of the `ENLARGEMENTS`. */
function useWidths(desk: { current: HTMLElement | null }): number[] {
  const [[across, down], setRoom] = useState([0, 0]);
  useLayoutEffect(() => {
    const element = desk.current as HTMLElement;
    const observer = new ResizeObserver(() =>
      setRoom([element.offsetWidth - DESK_MARGIN, element.offsetHeight - DESK_MARGIN]),
    );
    // A scroll bar that comes and goes leaves the border box as it is.
    observer.observe(element, { box: 'border-box' });
    return () => observer.disconnect();
  }, []);
  const [whole, wide] = [Math.min(across, down * A4_LANDSCAPE), across - SCROLL_BAR];
  return whole < 0.9 * wide
    ? [whole, ...ENLARGEMENTS.map((times) => times * wide)]
    : ENLARGEMENTS.map((times) => times * whole);
}
