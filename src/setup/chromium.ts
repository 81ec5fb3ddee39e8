import {execSync} from "node:child_process";
import {existsSync} from "node:fs";
import {delimiter, join} from "node:path";
import {chromium} from "@playwright/test";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe"
];

function installed(): string | undefined {
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return [...onPath, ...USUAL_PLACES, chromium.executablePath()].find((path) => existsSync(path));
}

/** The browser for tests and benchmarks. With none on the machine it gets one, and says so. */
export function findChromium(): string {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen)) {
    throw new Error(`CHROME_PATH is ${chosen}, which does not exist. Correct it, or unset it.`);
  }
  const found = chosen || installed();
  if (found) return found;

  const debian = process.getuid?.() === 0 && existsSync("/usr/bin/apt-get");
  console.error(
    `No Chrome or Chromium was found, so ${debian ? "Debian's" : "Playwright's"} Chromium is being installed.`
  );
  const command = debian ? "apt-get update -qq && apt-get install -y -qq chromium" : "npx playwright install chromium";
  execSync(command, {stdio: ["ignore", 2, 2], env: {...process.env, DEBIAN_FRONTEND: "noninteractive"}});
  const fresh = installed();
  if (!fresh) throw new Error("Chromium is still missing. Install Chrome or Chromium, and set CHROME_PATH to it.");
  return fresh;
}

/** Chromium heeds only the last --disable-features, so ours must repeat those that Playwright 1.66 passes to it. */
const OFF_IN_PLAYWRIGHT = [
  "AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable",
  "LensOverlay,MediaRouter,PaintHolding,SuppressFullscreenFromUnfocusedView,ThirdPartyStoragePartitioning",
  "AvoidCorsURLLoaderRestartOnRedirect,TcpPortRandomizationWin,OptimizationHints,NetworkTimeServiceQuerying",
  "AimEnabled,PreconnectToSearch,msForceBrowserSignIn,msEdgeUpdateLaunchServicesPreferredVersion"
];

/** Even headless, each window would load two pages for its address bar, which costs every test a second. */
const ADDRESS_BAR = ["WebUIOmniboxPopup", "WebUIOmniboxAimPopup"];

export const QUIET_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  `--disable-features=${[...OFF_IN_PLAYWRIGHT, ...ADDRESS_BAR].join()}`,
  "--disable-sync",
  "--disable-quic",
  "--no-first-run"
];
