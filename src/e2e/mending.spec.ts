import {check} from "../index.js";
import {roadFile} from "../testing/weeks.js";
import {downloadFrom, expect, press, test} from "./site.js";

const {services} = roadFile();
const WEEK = roadFile({
  format: "rounds-week/2",
  shiftMinutes: 300,
  nurses: [
    {id: "N1", days: ["Mon", "Tue", "Wed"], skills: ["wounds"]},
    {id: "N2", days: ["Mon", "Tue", "Wed"]},
    {id: "<i>N3</i>", days: ["Tue", "Wed"], skills: ["wounds"]}
  ],
  services: [
    ...services,
    {id: "w", patient: "B", minutes: 10, frequency: 1, days: ["Tue"], skill: "wounds", window: [540, 600]},
    {id: "g", patient: "D", minutes: 10, frequency: 2, gapDays: 1}
  ]
});
const TOURS = [
  {nurse: "N1", day: "Mon", services: ["a", "e", "b", "g"]},
  {nurse: "N1", day: "Tue", services: ["c", "w"]},
  {nurse: "N2", day: "Wed", services: ["d", "g", "a"]}
];

const asFile = (name, data) => ({name, mimeType: "text/plain", buffer: Buffer.from(JSON.stringify(data))});
const tool = (page) => page.locator(".mend");
const tour = (page, nurse) => tool(page).getByRole("group", {name: `Tour of ${nurse}`, exact: true});
const chip = (scope, service) => scope.locator(`.chip[data-service="${service}"]`);
const day = (page, label) => tool(page).locator(`[data-day="${label}"]`);
const order = (page, nurse) =>
  tour(page, nurse)
    .locator(".chip")
    .evaluateAll((chips) => chips.map(({dataset}) => dataset.service));

async function takeInHand(page) {
  await page.goto("your-week.html");
  await page.getByLabel("Or choose the files").setInputFiles(asFile("road.json", WEEK));
  await expect(page.getByRole("img", {name: /Mon: 1 of 10; Tue: 1 of 15/})).toBeVisible();
  await expect(page.getByText("There is no plan in hand yet")).toBeVisible();
  await page.getByText("Take another plan in hand").click();
  await page.getByLabel("A plan saved as JSON").setInputFiles(asFile("plan.json", {tours: TOURS}));
  await expect(tool(page).getByText("The plan in hand keeps every rule")).toBeVisible();
}

async function replan(page) {
  await press(page, "Replan");
  await expect(tool(page).getByRole("status").first()).toContainText("Replanned from");
  const [week, plan] = [await downloadFrom(page, "Changed week as JSON"), await downloadFrom(page, "Plan as JSON")];
  expect(check(JSON.parse(week), JSON.parse(plan))[0].faults).toEqual([]);
  return {week: JSON.parse(week), plan: JSON.parse(plan)};
}

test("an absence is mended around a lock, survives a reload, and is printed", async ({page}) => {
  await takeInHand(page);
  await day(page, "Tue").click();
  await page.getByLabel("N1 is away on Tue").check();
  await expect(tool(page)).toContainText("2 visits still to place");
  await press(page, "Roster as HTML");
  await expect(page.getByText("lacks visits or breaks a rule")).toBeVisible();

  await chip(page, "w").dragTo(tour(page, "N2"));
  await expect(tool(page).getByRole("alert").first()).toContainText("N2 lacks the skill wounds");
  await chip(page, "c").dragTo(tour(page, "N2"));
  await press(page, "Lock");

  await page.reload();
  await expect(chip(tour(page, "N2"), "c")).toHaveAccessibleName(/locked/);
  await expect(page.getByLabel("N1 is away on Tue")).toBeChecked();
  const {plan} = await replan(page);
  expect(plan.tours[0]).toMatchObject(TOURS[0]);
  expect(plan.tours).toContainEqual(expect.objectContaining({nurse: "N2", day: "Tue", services: ["c"]}));

  const sheet = await downloadFrom(page, "Changes as HTML");
  expect(sheet).toContain("Take on w for B at 09:00, from N1.");
  expect(sheet).toContain("Hand w for B to &lt;i&gt;N3&lt;/i&gt;.");
  await press(page, "Undo");
  await expect(tool(page)).toContainText("1 visit still to place");
});

test("the keyboard moves, locks and undoes, and a move says which rule it breaks", {tag: "@slow"}, async ({page}) => {
  await takeInHand(page);
  await chip(page, "a").focus();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Shift+ArrowRight");
  expect(await order(page, "N1")).toEqual(["a", "b", "e", "g"]);
  await page.keyboard.press("Shift+ArrowDown");
  await expect(chip(tour(page, "N2"), "e")).toBeFocused();
  await page.keyboard.press("l");
  await page.keyboard.press("Shift+ArrowUp");
  await expect(tool(page)).toContainText("cannot go to N1 on Mon: the visit is locked");
  for (let step = 0; step < 3; step++) await page.keyboard.press("Control+z");
  expect(await order(page, "N1")).toEqual(TOURS[0].services);

  await chip(page, "b").dragTo(day(page, "Tue"));
  await expect(tool(page)).toContainText("b is not allowed on Tue");
  await chip(page, "g").click();
  await day(page, "Tue").click();
  await page.getByRole("button", {name: /^Move to N2/}).click();
  await expect(tool(page)).toContainText("breaks a rule: g needs a day between visits, but has them on Tue and Wed");
  await expect(page.getByRole("button", {name: "Print the changes"})).toBeDisabled();
});

test("a service is cancelled, and a new patient gets two nurses", {tag: "@slow"}, async ({page}) => {
  await takeInHand(page);
  await page.getByLabel("Replan from").selectOption({label: "Wed"});
  await chip(page, "a").click();
  await press(page, "Cancel the service from Wed on");
  await page.getByText("Add a service, or a new patient").click();
  await page.getByLabel("For patient").fill("Rosa");
  await press(page, "Add the service");
  await expect(tool(page)).toContainText("The week has no patient Rosa");
  await page.getByLabel("If new, lives near").fill("c");
  await page.getByLabel("Visits to add").fill("2");
  await press(page, "Add the service");
  await expect(tool(page)).toContainText("leaves room for 1 visit, not 2");
  await page.getByLabel("Visits to add").fill("1");
  await page.getByLabel("Given by").selectOption({label: "Two together"});
  await press(page, "Add the service");

  const {week, plan} = await replan(page);
  expect(week.services.find(({id}) => id === "a").frequency).toBe(1);
  expect(week.travelMinutes.at(-1)).toEqual([20, 10, 5, 0, 30, 0]);
  expect(plan.tours.filter(({services}) => services.some((id) => id.startsWith("Rosa")))).toHaveLength(2);
  await expect(tool(page)).toContainText("Leave out a for A: cancelled.");
  await press(page, "The nurses have been told");
  await expect(tool(page)).toContainText("Nothing differs yet");

  await press(page, "Run");
  await expect(page.getByText("which is not the plan on show")).toBeVisible();
  expect(JSON.parse(await downloadFrom(page, "Plan as JSON")).tours).toEqual(plan.tours);
  expect(JSON.parse(await downloadFrom(page, "Download as JSON")).patients).toHaveLength(4);
});

test("a list of visits that names its nurses is the plan in hand", {tag: "@slow"}, async ({page}) => {
  const rows = ["patient,lat,lon,day,minutes,nurse", "P1,44.84,11.61,Mon,20,Ada", "P2,44.85,11.63,Mon,30,Bea"];
  await page.goto("your-week.html");
  await page
    .getByLabel("Or choose the files")
    .setInputFiles({name: "visits.csv", mimeType: "text/csv", buffer: Buffer.from(rows.join("\n"))});
  await page.getByLabel("Depot, as latitude, longitude").fill("44.83, 11.62");
  await press(page, "Read with this depot");
  await page.getByLabel("Ada is away on Mon").check();
  const {plan} = await replan(page);
  expect(plan.changes).toMatchObject([{from: {nurse: "Ada"}, to: {nurse: "Bea"}}]);
});
