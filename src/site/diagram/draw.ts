import { groupBy } from '../../model/groups.ts';
import { count, shorten } from '../../text/words.ts';
import { type Html, html, rounded } from '../html.ts';
import { type Box, type End, HEAD_HEIGHT, heightOf, type Line, layOut, type Point, ROW_HEIGHT } from './layout.ts';

/** Text is monospaced, so its width is known without a browser. These go with the font sizes in the style sheet. */
const TITLE_CHARACTER = 7.6;
const ROW_CHARACTER = 6.7;
const PADDING = 10;
const COLOURS = 7;
const NARROWEST = 150;
const MOST_CHARACTERS = 34;
/** The straight part at each end of a line, which carries its mark. */
const STUB = 10;

/** Where a line meets a box. `side` is 1 on the right and -1 on the left. */
interface Port extends Point {
  side: number;
}

export function drawDiagram(boxes: Box[], lines: Line[], label: string): Html {
  const boxWidth = Math.ceil(Math.max(NARROWEST, ...boxes.map(neededWidth)));
  const { width, height, corners, waypoints } = layOut(boxes, lines, boxWidth);
  const portOf = ({ box, column }: End, other: End): Port => {
    const [own, far] = [corners[box], corners[other.box]] as [Point, Point];
    const row = boxes[box]?.rows.findIndex(({ name }) => name === column) ?? 0;
    const side = far.x >= own.x ? 1 : -1;
    return { x: own.x + (side > 0 ? boxWidth : 0), y: rounded(own.y + middleOfRow(row)), side };
  };
  const colourOf = colouring(lines);
  const drawnLines = lines.map((line, index) => {
    const { parent, child } = line;
    const [from, to] = [portOf(parent, child), portOf(child, parent)];
    return html`<g class="line${line.isOptional && ' optional'}${colourOf(parent.box)}" data-boxes="${parent.box} ${child.box}"><path d="${pathOf(from, to, waypoints[index] ?? [], boxWidth)}"/><path class="marks" d="${marksOf(from, to, line)}"/></g>\n`;
  });
  const drawnBoxes = boxes.map((box, index) => drawBox(box, index, corners[index] as Point, boxWidth, colourOf(index)));
  return html`<div class="scroll" tabindex="0"><svg viewBox="0 0 ${rounded(width)} ${rounded(height)}" style="--width:${rounded(width)}px" role="group" aria-label="${label}">
${drawnLines}${drawnBoxes}</svg></div>`;
}

/** A parent shares its colour with its lines, which tells them apart where they cross. Gives a class. */
function colouring(lines: Line[]): (box: number) => string {
  const busiestFirst = [...groupBy(lines, ({ parent }) => parent.box)].sort(([, a], [, b]) => b.length - a.length);
  const classes = new Map(busiestFirst.map(([box], rank) => [box, ` colour-${rank % COLOURS}`]));
  return (box) => classes.get(box) ?? '';
}

function cut(text: string): string {
  return shorten(text, MOST_CHARACTERS);
}

/** In characters, of which those of East Asia take two places. */
function lengthOf(text: string): number {
  return cut(text).replace(/[\u2e80-\ud7ff\uf900-\uff60]/g, '  ').length;
}

function neededWidth({ title, rows }: Box): number {
  const widths = rows.map(({ name, note }) => (lengthOf(name) + 2 + lengthOf(note)) * ROW_CHARACTER);
  return Math.max((lengthOf(title) + 4) * TITLE_CHARACTER, ...widths) + 2 * PADDING;
}

function middleOfRow(row: number): number {
  return HEAD_HEIGHT + 3 + (row + 0.5) * ROW_HEIGHT;
}

function drawBox(box: Box, index: number, { x, y }: Point, width: number, colour: string): Html {
  const { title, href, hidden, isCentre } = box;
  const right = width - PADDING;
  const rows = box.rows.map(({ name, isKey, note, href }, row) => {
    const baseline = middleOfRow(row) + 4;
    const noteText = html`<text class="aside" x="${right}" y="${baseline}">${cut(note)}</text>`;
    return html`<text class="${isKey ? 'key' : 'column'}" x="${PADDING}" y="${baseline}">${cut(name)}</text>${href ? html`<a href="${href}">${noteText}</a>` : noteText}`;
  });
  return html`<g class="box${isCentre && ' centre'}${colour}" data-box="${index}" transform="translate(${rounded(x)} ${rounded(y)})">
<rect class="body" width="${width}" height="${heightOf(box)}" rx="7"/>
<a href="${href}"><title>${title}${hidden > 0 && `, with ${count(hidden, 'more column')}`}</title><rect class="head" x="2" y="2" width="${width - 4}" height="${HEAD_HEIGHT - 4}" rx="5"/><text class="name" x="${PADDING}" y="18.5">${cut(title)}</text>${hidden > 0 && html`<text class="aside" x="${right}" y="18">+${hidden}</text>`}</a>
${rows}</g>\n`;
}

/** Level across each column of boxes, and curved in the gaps. A table that refers to itself gets a loop. */
function pathOf(from: Port, to: Port, waypoints: Point[], boxWidth: number): string {
  if (from.side === to.side) return `M${from.x} ${from.y}h${STUB}c14 0 14 ${to.y - from.y} 0 ${to.y - from.y}h${-STUB}`;
  let at: Point = { x: from.x + from.side * STUB, y: from.y };
  let path = `M${from.x} ${from.y}H${at.x}`;
  const curveTo = (x: number, y: number, levelTo: number): void => {
    const middle = rounded((at.x + x) / 2);
    path += `C${middle} ${at.y} ${middle} ${y} ${x} ${y}H${levelTo}`;
    at = { x: levelTo, y };
  };
  const half = (from.side * boxWidth) / 2;
  for (const { x, y } of waypoints) curveTo(x - half, rounded(y), x + half);
  curveTo(to.x + to.side * STUB, to.y, to.x);
  return path;
}

/** A bar for one, and a crow's foot for many. */
function marksOf(from: Port, to: Port, { isMany }: Line): string {
  const bar = ({ x, y, side }: Port): string => `M${x + side * 6} ${y - 4}v8`;
  return bar(from) + (isMany ? `M${to.x} ${to.y - 4}l${to.side * 8} 4l${to.side * -8} 4` : bar(to));
}
