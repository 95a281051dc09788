// What the page keeps, and what the server answers. The routes are in `../api`.

type Point = [x: number, y: number];
type Span = [from: number, to: number];
type Level = "error" | "warning";

/** All that undo restores. */
interface Draft {
  name: string;
  text: string;
  item: string;
  /** By `item/state`. */
  places: Record<string, Point>;
}

interface Subject {
  text: string;
  item: string;
}

interface Plan extends Subject {
  method: string | null;
  dialect: string;
  simplify: boolean;
}

interface Placed extends Plan {
  places: Record<string, Point>;
  order?: string[];
}

interface State {
  name: string;
  start: boolean;
  accepting: boolean;
  fault?: Level | null;
  spans: Span[];
}

interface Arrow {
  from: number;
  to: number;
  label: string;
  fault?: Level | null;
  spans: Span[];
}

interface Graph {
  nodes: State[];
  edges: Arrow[];
}

/** A state, or with `to` the arrow from it. */
interface Part {
  state: string;
  to?: string;
}

interface Diagnostic {
  level: Level;
  message: string;
  help: string | null;
  span: Span;
}

type Edit =
  | { kind: "addState" | "allowOverlap" | "copy" }
  | ({ kind: "fromRegex" } & TypedRegex)
  | { kind: "removeState"; state: string }
  | { kind: "rename"; state: string; name: string }
  | { kind: "start" | "accept"; state: string; on: boolean }
  | { kind: "setEdge"; from: string; to: string; label: string }
  | { kind: "removeEdge"; from: string; to: string };

/** The markup in it is the server's, which has escaped every name and label. */
interface Slide {
  title: string;
  body: string;
  svg: string | null;
  states: string[];
}

interface Stop {
  symbol: string | null;
  states: string[];
  edges: [from: string, to: string][];
  isStuck: boolean;
}

interface Opened {
  key: string;
  name: string;
  text: string;
  places?: Record<string, Point>;
  warnings?: string[];
}

/** What a file leaves open. */
interface OpenSetting {
  setting: "format" | "item" | "labels" | "start" | "accept" | "encoding";
  subject: string | null;
  choices: [value: string, meaning: string | null][];
  /** A sign in the label that may stand for ε. */
  epsilon: string | null;
}

interface TypedRegex {
  regex: string;
  dialect: string;
  whole: boolean;
}

/** A word that only one of the drawing and the regex accepts. */
interface Difference {
  /** Null for the empty word. */
  word: string | null;
  symbols: number[] | null;
  isInDrawing: boolean;
}

/** For each route, its question and its answer. */
interface Routes {
  open: [
    object,
    { document: Opened | null; dialects: string[]; methods: [string, string][]; labels: string[] },
  ];
  import: [{ name: string; bytes: number[] }, Opened];
  check: [
    Subject,
    {
      items: string[];
      item: string | null;
      kind: string | null;
      isEditable: boolean;
      isValid: boolean;
      states: number;
      graph: Graph | null;
      problems: Diagnostic[];
    },
  ];
  edit: [Subject & { edit: Edit }, Subject & { state: string | null; losesComment: boolean }];
  draw: [
    Graph & { item: string; places: Record<string, Point>; asFile: boolean },
    { svg: string; centres: Point[] },
  ];
  trace: [Subject & { word: string; symbols?: number[] }, { stops: Stop[]; isAccepted: boolean }];
  regex: [
    Plan,
    { anchored: string; bare: string; length: number; method: string; acceptsNothing: boolean },
  ];
  equiv: [
    Subject & TypedRegex,
    {
      isEqual: boolean | null;
      difference: Difference | null;
      equalIn: string | null;
      warnings: { message: string; help: string }[];
    },
  ];
  export: [Subject & { format: string; places: Record<string, Point> }, { text: string }];
  structure: [Subject, { bridges: string[]; circles: string[][]; common: string[] }];
  rust: [Subject, { rust: string }];
  steps: [Placed, Slide[]];
  hand: [
    Placed,
    { slide: Slide; left: [string, number][]; result: { bare: string; length: number } | null },
  ];
}

type Question<R extends keyof Routes> = Routes[R][0];
type Answer<R extends keyof Routes> = Routes[R][1];
