import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel } from '@dagrejs/dagre';
import { groupBy } from '../../model/groups.ts';

export interface Row {
  name: string;
  isKey: boolean;
  /** The column's type, or the table that it refers to. */
  note: string;
  href?: string;
}

export interface Box {
  title: string;
  href: string;
  rows: Row[];
  /** How many columns have no row. */
  hidden: number;
  isCentre?: boolean;
}

/** `box` is a place in the list of boxes. */
export interface End {
  box: number;
  column: string;
}

export interface Line {
  parent: End;
  child: End;
  isMany: boolean;
  isOptional: boolean;
}

export interface Point {
  x: number;
  y: number;
}

export interface Layout {
  width: number;
  height: number;
  /** The top left of each box. */
  corners: Point[];
  /** For each line from parent to child, the middle of its way through each column of boxes in between. */
  waypoints: Point[][];
}

type BoxGraph = Graph<GraphLabel, NodeLabel, EdgeLabel>;

export const HEAD_HEIGHT = 28;
export const ROW_HEIGHT = 19;
const MARGIN = 24;
const GAP = 14;
const GRID_COLUMNS = 4;

export function heightOf({ rows }: Box): number {
  return HEAD_HEIGHT + (rows.length > 0 ? rows.length * ROW_HEIGHT + 6 : 0);
}

/** Parents stand left of their children. All boxes are equally wide, so they form columns that a line can cross level. */
export function layOut(boxes: Box[], lines: Line[], width: number): Layout {
  if (lines.length === 0) return inGrid(boxes, width);
  const graph = graphOf(boxes, lines, width);
  // Around one centre no order has fewer crossings than that of the list.
  layout(graph, { disableOptimalOrderHeuristic: boxes.some(({ isCentre }) => isCentre) });

  const middles = boxes.map((_, index) => graph.node(nodeOf(index)) as Point);
  const isInColumn = (point: Point): boolean => middles.some(({ x }) => Math.abs(x - point.x) < 1);
  const ways = lines.map((line) => pointsOf(line, graph).slice(1, -1).filter(isInColumn));
  const waypoints = bundled(lines, ways);
  const corners = middles.map(({ x, y }, index) => ({ x: x - width / 2, y: y - heightOf(boxes[index] as Box) / 2 }));

  // The graph's own size leaves out lines that pass above or below all boxes.
  const bottoms = corners.map(({ y }, index) => y + heightOf(boxes[index] as Box));
  const levels = [...corners, ...waypoints.flat()].map(({ y }) => y).concat(bottoms);
  const top = Math.min(...levels) - MARGIN;
  const shifted = ({ x, y }: Point): Point => ({ x, y: y - top });
  return {
    width: Math.max(...corners.map(({ x }) => x)) + width + MARGIN,
    height: Math.max(...levels) + MARGIN - top,
    corners: corners.map(shifted),
    waypoints: waypoints.map((points) => points.map(shifted)),
  };
}

function nodeOf(box: number): string {
  return `box ${box}`;
}

/** All lines between two boxes share one edge. */
function graphOf(boxes: Box[], lines: Line[], width: number): BoxGraph {
  const graph: BoxGraph = new Graph();
  graph.setGraph({ rankdir: 'LR', nodesep: GAP, edgesep: 4, ranksep: 84, marginx: MARGIN });
  for (const [index, box] of boxes.entries()) graph.setNode(nodeOf(index), { width, height: heightOf(box) });
  for (const { parent, child } of lines) {
    const [from, to] = [nodeOf(parent.box), nodeOf(child.box)];
    if (from !== to && !graph.hasEdge(to, from)) graph.setEdge(from, to, {});
  }
  return graph;
}

function pointsOf({ parent, child }: Line, graph: BoxGraph): Point[] {
  const [from, to] = [nodeOf(parent.box), nodeOf(child.box)];
  return graph.edge(from, to)?.points ?? graph.edge(to, from)?.points?.toReversed() ?? [];
}

/** Lines from one key cross a column together, by the middle one of their ways. */
function bundled(lines: Line[], waypoints: Point[][]): Point[][] {
  const crossings = lines.flatMap(({ parent }, line) =>
    (waypoints[line] ?? []).map((point) => ({ point, bundle: [parent.box, point.x, parent.column].join() })),
  );
  const shared = new Map<Point, Point>();
  for (const members of groupBy(crossings, ({ bundle }) => bundle).values()) {
    const points = members.map(({ point }) => point).sort((a, b) => a.y - b.y);
    for (const point of points) shared.set(point, points[Math.floor(points.length / 2)] as Point);
  }
  return waypoints.map((points) => points.map((point) => shared.get(point) as Point));
}

function inGrid(boxes: Box[], width: number): Layout {
  const bottoms = new Array<number>(Math.min(boxes.length, GRID_COLUMNS)).fill(MARGIN);
  const corners = boxes.map((box, index) => {
    const column = index % GRID_COLUMNS;
    const y = bottoms[column] as number;
    bottoms[column] = y + heightOf(box) + GAP;
    return { x: MARGIN + column * (width + GAP), y };
  });
  return {
    width: bottoms.length * (width + GAP) - GAP + 2 * MARGIN,
    height: Math.max(...bottoms) - GAP + MARGIN,
    corners,
    waypoints: [],
  };
}
