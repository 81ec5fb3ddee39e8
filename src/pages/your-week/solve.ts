import {computed} from "@preact/signals-core";
import {domainsOf} from "../../components/charts/front.js";
import {COLOR} from "../../components/charts/palette.js";
import {button, buttonRow, filePicker} from "../../components/controls.js";
import {attempt, columns, controlRow, html, note} from "../../components/dom.js";
import {readUpload} from "../../components/files.js";
import {scatterViews} from "../../components/front/front-view.js";
import {planView} from "../../components/plan/plan-view.js";
import {runPanel} from "../../components/run/panel.js";
import {changeSentence, convergenceView, improvementTable} from "../../components/run/score-views.js";
import {parseStart} from "../../io/check-plan.js";
import {decodeText} from "../../io/decode.js";
import {parseJson} from "../../io/schema.js";
import {keepsPool} from "../../solver/settings.js";
import type {Holder} from "./mend/holder.js";
import {rosterGain} from "./present-roster.js";
import {warningsBox} from "./warnings.js";

export function solveFigure({desk: {run, open}, choice, hand, onShow}: Holder): HTMLElement {
  const scene = computed(() => {
    const {front, limits, knee, index} = choice.chosen.value;
    return {
      layers: [{label: "The front", color: COLOR.blue, front}],
      domains: domainsOf([front]),
      limits,
      knee,
      chosen: index === undefined ? undefined : front[index]
    };
  });
  const fromSaved = ([file]: File[]): Promise<boolean> =>
    attempt(run.error, async () => {
      const start = parseStart(open.value!.indexed, parseJson(decodeText(await readUpload(file)).text, file.name));
      await run.run({start});
    });
  const continuing = controlRow(
    buttonRow(
      button("Continue from the plan on show", () => run.run({start: choice.plan.value.plan}), {enabled: run.upToDate})
    ),
    filePicker("Or from a saved plan", ".json", fromSaved, false)
  );

  const front = html`<div>
    <h3 class="part">Choose a plan from the front</h3>
    ${scatterViews(scene, choice)}${choice.controls()}
  </div>`;
  run.shown.subscribe(({reports}) => (front.hidden = !keepsPool(reports[0].settings.method)));
  const results = html`<div>
    ${changeSentence(run)}${columns("3fr 2fr", convergenceView(run, 250), improvementTable(run))}${front}
    <h3 class="part">The plan, and why it scores as it does</h3>
    ${warningsBox(open)}${planView(choice.plan)}
  </div>`;
  const invitation = note("");
  hand.subscribe((held) => {
    invitation.textContent = held
      ? "This week has no plan yet from a new run. Press Run, or go on with the plan in hand, in step 4."
      : "This week has no plan yet. Press Run.";
  });
  run.upToDate.subscribe((has) => ([results.hidden, invitation.hidden] = [!has, has]));

  const panel = runPanel(
    run,
    {
      main: ["seconds", "method", "engine", "threads"],
      more: {"More settings": ["seed", "strength", "spread", "acceptance", "weightU", "weightLoyalty", "weightW"]}
    },
    continuing,
    rosterGain(
      open,
      computed(() => onShow.value && choice.plan.value.plan)
    ),
    invitation,
    results
  );
  panel.querySelector(".panel")!.prepend(html`<h3 class="figure-title">3. Solve it</h3>`);
  return panel;
}
