import { graphlib, layout } from "@dagrejs/dagre";
import type { GraphLink } from "twinlint";

const BOX = { width: 152, height: 50 };

interface Point {
  x: number;
  y: number;
}

export interface Layout {
  width: number;
  height: number;
  boxes: { id: string; left: number; top: number; width: number; height: number }[];
  lines: { link: GraphLink; path: string }[];
}

/** Parents on the left, their children on the right. */
export function arrange(ids: Set<string>, links: GraphLink[]): Layout {
  const graph = new graphlib.Graph().setGraph({
    rankdir: "LR",
    nodesep: 16,
    ranksep: 46,
    marginx: 28,
    marginy: 24,
  });
  // Numbers, since an ID is the user's text and might be `__proto__`.
  const keys = new Map([...ids].map((id, at) => [id, `p${at}`]));
  const key = (id: string): string => keys.get(id) ?? "";
  for (const id of ids) {
    graph.setNode(key(id), { ...BOX });
  }
  for (const { parent, child } of links) {
    graph.setEdge(key(parent), key(child), {});
  }
  layout(graph);
  const centre = (id: string): Point => graph.node(key(id)) as Point;
  const boxes = [...ids].map((id) => ({
    id,
    left: centre(id).x - BOX.width / 2,
    top: centre(id).y - BOX.height / 2,
    ...BOX,
  }));
  const lines = links.map((link) => {
    const [from, to] = [centre(link.parent), centre(link.child)];
    const bends = (graph.edge(key(link.parent), key(link.child)).points as Point[]).slice(2, -2);
    return {
      link,
      path: curve([
        { ...from, x: from.x + BOX.width / 2 },
        ...bends,
        { ...to, x: to.x - BOX.width / 2 },
      ]),
    };
  });
  const size = graph.graph() as { width?: number; height?: number };
  return {
    width: Math.max(size.width ?? 0, 0),
    height: Math.max(size.height ?? 0, 0),
    boxes,
    lines,
  };
}

function curve(points: Point[]): string {
  const segment = ({ x, y }: Point, at: number): string => {
    const last = points[at - 1];
    const pull = Math.max(Math.abs(x - (last?.x ?? x)) / 2, 26);
    return last ? `C${last.x + pull},${last.y} ${x - pull},${y} ${x},${y}` : `M${x},${y}`;
  };
  return points.map(segment).join("");
}
