import {expect, rerunWith, test} from "./site.js";

test("the figures follow the spread, the kind of noise and the slider of risk", {tag: "@slow"}, async ({page}) => {
  await page.goto("stochastic.html?week=medium&iterations=20");
  const [price, fronts, risk] = ["price", "two-fronts", "risk"].map((id) => page.locator(`#${id} > p`));
  await expect(price).toContainText("at ±5 min it runs over");
  await expect(fronts).toContainText("the lowest expected f");
  const before = await fronts.innerText();
  await rerunWith(page, "Triangular spread", "15");
  await expect(price).toContainText("at ±15 min it runs over");
  await expect(fronts).not.toHaveText(before, {useInnerText: true});

  await rerunWith(page, "Triangular spread", "0");
  const asPlanned = /costs ([\d.]+) on paper costs \1 on average/;
  await expect(price).toContainText(asPlanned);
  await expect(fronts).toContainText(/is ([\d.]+) for MoILS and \1 for MoSimILS/);
  await page.getByLabel("Noise", {exact: true}).selectOption({label: "Bad days"});
  await expect(price).not.toContainText(asPlanned);

  await page.locator("#risk").getByRole("slider").fill("20");
  await expect(risk).toContainText("At ±20 min");
});
