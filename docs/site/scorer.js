// Sphinx's own weights for a search, with the pages that teach before those that list rules.
var Scorer = {
  score: ([page, , , , score]) => {
    if (/how-to|tutorial|install/.test(page)) return score + 4;
    if (/details|internals|architecture|CONTRIBUTING/.test(page)) return score - 4;
    return score;
  },
  objNameMatch: 11,
  objPartialMatch: 6,
  objPrio: { 0: 15, 1: 5, 2: -5 },
  objPrioDefault: 0,
  title: 15,
  partialTitle: 7,
  term: 5,
  partialTerm: 2,
};
