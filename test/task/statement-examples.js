// From beCP 2023, task 1.3, by Bruno Ploumhans.
export const STATEMENT_EXAMPLES = [
  { text: '2 5 5\n0 60 10 2\n60 100 10 2\n', score: 20 },
  { text: '3 5 80\n0 100 4 3\n100 200 2 1\n200 300 3 5\n', score: 7 },
];
