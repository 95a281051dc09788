// What the menu New offers. The second is what a first visit shows.

export const SAMPLES = [
  { title: "Blank paper", name: "drawing", text: "pub dfa Drawing {\n}\n" },
  {
    title: "Multiples of three",
    name: "div3",
    text: `/// Binary numerals that divide by three.
pub dfa Div3 {
    start r0;
    accept r0;
    r0 { '0' => r0, '1' => r1 }
    r1 { '0' => r2, '1' => r0 }
    r2 { '0' => r1, '1' => r2 }
}
`,
  },
  {
    title: "Bridges and circles",
    name: "bridges",
    text: `/// Every accepted word passes q1 and q3.
pub dfa Bridges {
    start q0;
    accept q5;
    q0 { 'a' => q1 }
    q1 { 'b' => q2, 'c' => q3 }
    q2 { 'a' => q1, 'b' => q2 }
    q3 { 'a' => q4, 'b' => q5 }
    q4 { 'c' => q5 }
    q5 {}
}
`,
  },
  {
    title: "An NFA",
    name: "third-last",
    text: `/// The third symbol from the end is 1.
pub nfa ThirdLast {
    start q0;
    accept q3;
    q0 { '0' | '1' => q0, '1' => q1 }
    q1 { '0' | '1' => q2 }
    q2 { '0' | '1' => q3 }
    q3 {}
}
`,
  },
  {
    title: "A grammar",
    name: "ends-in-abb",
    text: `pub grammar EndsInAbb {
    S -> 'a' S | 'b' S | 'a' A;
    A -> 'b' B;
    B -> 'b';
}
`,
  },
  {
    title: "This and not that",
    name: "no-aba",
    text: `pub lang NoAba =
    regex("[ab]*") & !contains("aba");
`,
  },
];
