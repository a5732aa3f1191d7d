import { graphlib, layout } from "@dagrejs/dagre";
import type { GraphLink } from "twinlint";

interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Layout {
  width: number;
  height: number;
  corners: Map<string, { left: number; top: number }>;
  lines: { link: GraphLink; path: string }[];
}

/** Parents on the left, their children on the right. */
export function arrange(boxes: Map<string, Size>, links: GraphLink[]): Layout {
  const graph = new graphlib.Graph().setGraph({
    rankdir: "LR",
    nodesep: 16,
    ranksep: 38,
    marginx: 20,
    marginy: 24,
  });
  // Numbers, since an ID is the user's text and might be `__proto__`.
  const keys = new Map([...boxes.keys()].map((id, at) => [id, `p${at}`]));
  const key = (id: string): string => keys.get(id) ?? "";
  for (const [id, size] of boxes) {
    graph.setNode(key(id), { ...size });
  }
  for (const { parent, child } of links) {
    graph.setEdge(key(parent), key(child), {});
  }
  layout(graph);
  const placed = (id: string) => graph.node(key(id)) as Point & Size;
  const corner = ({ x, y, width, height }: Point & Size) => ({
    left: x - width / 2,
    top: y - height / 2,
  });
  const lines = links.map((link) => {
    const [from, to] = [placed(link.parent), placed(link.child)];
    const bends = (graph.edge(key(link.parent), key(link.child)).points as Point[]).slice(2, -2);
    return {
      link,
      path: curve([
        { ...from, x: from.x + from.width / 2 },
        ...bends,
        { ...to, x: to.x - to.width / 2 },
      ]),
    };
  });
  const size = graph.graph() as { width?: number; height?: number };
  return {
    width: Math.max(size.width ?? 0, 0),
    height: Math.max(size.height ?? 0, 0),
    corners: new Map([...boxes.keys()].map((id) => [id, corner(placed(id))])),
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
