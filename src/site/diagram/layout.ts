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
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  graph.setGraph({ rankdir: 'LR', nodesep: GAP, edgesep: 4, ranksep: 84, marginx: MARGIN, marginy: MARGIN });
  for (const [index, box] of boxes.entries()) graph.setNode(`box ${index}`, { width, height: heightOf(box) });
  const edges = lines.map(({ parent, child }, index) =>
    parent.box === child.box ? undefined : { v: `box ${parent.box}`, w: `box ${child.box}`, name: `line ${index}` },
  );
  for (const edge of edges) if (edge) graph.setEdge(edge, {});
  // Around one centre no order has fewer crossings than that of the list.
  layout(graph, { disableOptimalOrderHeuristic: boxes.some(({ isCentre }) => isCentre) });

  const middles = boxes.map((_, index) => graph.node(`box ${index}`) as Point);
  const isInColumn = (point: Point): boolean => middles.some(({ x }) => Math.abs(x - point.x) < 1);
  const waypoints = edges.map((edge) => (edge && graph.edge(edge).points?.slice(1, -1).filter(isInColumn)) ?? []);
  const corners = middles.map(({ x, y }, index) => ({ x: x - width / 2, y: y - heightOf(boxes[index] as Box) / 2 }));
  return {
    width: graph.graph().width ?? 0,
    height: graph.graph().height ?? 0,
    corners,
    waypoints: bundled(lines, waypoints),
  };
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
