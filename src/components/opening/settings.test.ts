import {expect, test} from "vitest";
import {misspeltSettings} from "./settings.js";

test("a misspelt setting of liveRun is named, in a variant too", () => {
  expect(misspeltSettings({strenght: 0.4, timeLimit: 1, seed: "2"}, {variants: [{engin: "tuned"}]})).toEqual([
    expect.stringMatching(/"strenght".*Did you mean "strength"/),
    expect.stringMatching(/"timeLimit".*Did you mean "seconds"/),
    expect.stringMatching(/"engin".*Did you mean "engine"/)
  ]);
});

test("a setting that reshape may read is the page's own", () => {
  const reshape = (week, {weeks, ...rest}) => ({...week, weeks, ...rest});
  expect(misspeltSettings({nurses: 6, weeks: 2, second: 1}, {reshape})).toEqual([expect.stringContaining('"second"')]);
});
