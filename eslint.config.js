import js from "@eslint/js";
import {defineConfig} from "eslint/config";
import ts from "typescript-eslint";

/** Imports point one way: a layer may not reach into the folders listed for it. */
function layer(folders, forbidden, packages = []) {
  const patterns = [
    {regex: `^(\\.\\./)+(${forbidden.join("|")})/`, message: "Imports point down, towards the solver."},
    ...packages.map((regex) => ({regex, message: "This layer runs in the browser and in Node alike."}))
  ];
  return {
    files: folders.map((folder) => `src/${folder}/**/*.ts`),
    ignores: ["**/*.test.ts"],
    rules: {"no-restricted-imports": ["error", {patterns}]}
  };
}

const TOP = ["pages", "cli", "bench", "site", "data", "e2e", "testing"];

export default defineConfig(
  {ignores: ["dist", "lib", "src/.observablehq", "test-results"]},
  js.configs.recommended,
  ts.configs.strict,
  {
    languageOptions: {
      globals: {console: "readonly", process: "readonly", URL: "readonly", URLSearchParams: "readonly"}
    },
    rules: {
      eqeqeq: "error",
      curly: ["error", "multi-line"],
      "no-restricted-properties": ["error", {object: "Math", property: "random", message: "Use solver/random.ts."}],
      "@typescript-eslint/no-non-null-assertion": "off"
    }
  },
  {
    files: ["src/**/*.ts"],
    ignores: ["**/*.test.ts", "src/e2e/**"],
    rules: {"@typescript-eslint/explicit-function-return-type": ["error", {allowExpressions: true}]}
  },
  // A page stands on the library and the components, as a reader's cells do.
  layer(["pages"], ["runner"]),
  layer(["components"], TOP, ["^node:"]),
  layer(["library"], [...TOP, "components"], ["^node:"]),
  layer(["runner"], [...TOP, "components", "library"]),
  layer(["io", "analysis"], [...TOP, "components", "library", "runner"], ["^node:"]),
  layer(["solver"], [...TOP, "components", "library", "runner", "io", "analysis"], ["^node:"]),
  {
    files: ["src/solver/**/*.ts"],
    ignores: ["**/*.test.ts"],
    rules: {
      "no-restricted-globals": ["error", "Date", "performance", "document", "window", "process", "setTimeout"],
      "no-restricted-properties": [
        "error",
        {object: "Math", property: "random", message: "Use solver/random.ts."},
        ...["exp", "log", "pow", "hypot", "sin", "cos"].map((property) => ({
          object: "Math",
          property,
          message: "Its last digit differs between browsers, which breaks replays. Use solver/portable-math.ts."
        }))
      ]
    }
  }
);
