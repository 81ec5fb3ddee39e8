import {builtInWeek, check, solve} from "../index.js";
import {downloadFrom, expect, press, test} from "./site.js";

const asFile = (name, data) => ({name, mimeType: "text/plain", buffer: Buffer.from(JSON.stringify(data))});

test("a roster is changed by hand, and mended from a time of day", async ({page}) => {
  const week = builtInWeek("agency");
  const plan = await solve(week, {iterations: 600});
  await page.goto("your-week.html");
  await page.getByLabel("Or choose the files").setInputFiles(asFile("agency.json", week));
  await expect(page.getByText("There is no plan in hand yet")).toBeVisible();
  await page.getByText("Take another plan in hand").click();
  await page.getByLabel("A plan saved as JSON").setInputFiles(asFile("plan.json", plan));
  const tool = page.locator(".mend");
  const saved = async () => JSON.parse(await downloadFrom(page, "Plan as JSON"));
  await expect(tool).toContainText("The plan in hand keeps every rule");
  expect((await saved()).tours).toEqual(plan.tours);

  await page.getByLabel("Replan from").selectOption("Thu");
  await expect(tool.getByRole("group", {name: /^Tour of N\d, 16:30–21:30/}).first()).toBeVisible();
  await expect(tool.locator(".pause").first()).toContainText("break");
  await tool.locator(".tour .chip").first().click();
  await tool.locator('[data-key="offer 0"]').click();
  await expect(tool).toContainText(/is now with N\d on Thu at \d\d:\d\d/);
  const onOtherDays = ({tours}) => tours.filter(({day}) => day !== "Thu");
  expect(onOtherDays(await saved())).toEqual(onOtherDays(plan));
  await press(page, "Undo");

  const {nurse} = plan.tours.find(({day, starts}) => day === "Thu" && starts[0] < 540 && starts.at(-1) > 600);
  await page.getByLabel("At (optional)").fill("09:00");
  await page.getByLabel("At (optional)").blur();
  await page.getByLabel(`${nurse} is away on Thu`).check();
  await expect(tool).toContainText("still to place");
  await press(page, "Replan");
  await expect(tool.getByRole("status").first()).toContainText("Replanned from Thu 09:00");
  const [changed, mended] = [JSON.parse(await downloadFrom(page, "Changed week as JSON")), await saved()];
  expect(check(changed, mended)[0].faults).toEqual([]);
  const hers = ({tours}) =>
    tours.filter((tour) => tour.nurse === nurse && tour.day === "Thu").flatMap((tour) => tour.starts);
  expect(hers(mended)).toEqual(hers(plan).filter((start) => start < 540));
});
