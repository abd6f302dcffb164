// Lints the JavaScript and Python files of the checkout in the working folder, and type-checks the Python that is no test.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import ruff from "@astral-sh/ruff-wasm-nodejs";
import js from "@eslint/js";
import { ESLint } from "eslint";
import globals from "globals";

const EXEMPT = ".ci/lint/exempt.txt";

const read = (file) => readFileSync(file, "utf8");
const isJavaScript = (file) => /\.[cm]?js$/.test(file);
const isPython = (file) => /\.pyi?$/.test(file) || (!basename(file).includes(".") && /^#!.*python/.test(read(file)));

/** All that git tracks or would add. */
function checkedOut() {
  return execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], { encoding: "utf8" })
    .split("\0")
    .filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
}

/** Each listed path exempts one file: its own, or after a move the namesake that shares the most folders with it. */
function withoutExempt(files) {
  const listed = read(EXEMPT).split("\n").filter((line) => line && !line.startsWith("#"));
  const rest = new Set(files.filter((file) => !listed.includes(file)));
  for (const old of listed.filter((path) => !files.includes(path))) {
    const likeness = (file) => file.split("/").filter((part) => old.split("/").includes(part)).length;
    const [moved] = [...rest].filter((file) => basename(file) === basename(old)).sort((a, b) => likeness(b) - likeness(a));
    rest.delete(moved);
    console.log(`Update ${EXEMPT}: ${old} ${moved ? `is now ${moved}` : "is gone"}`);
  }
  return [...rest];
}

async function eslint(files) {
  const linter = new ESLint({
    overrideConfigFile: true,
    overrideConfig: [
      js.configs.recommended,
      { ignores: [".ci/**"], languageOptions: { globals: globals.browser } },
      { ignores: ["**/src/main/**"], languageOptions: { globals: globals.node } },
    ],
  });
  const results = files.length > 0 ? await linter.lintFiles(files) : [];
  return results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, message, ruleId }) => `${filePath}:${line}: ${message} [eslint ${ruleId ?? "syntax"}]`),
  );
}

function ruffCheck(file) {
  const settings = { "line-length": 120, "target-version": "py311", lint: { select: ["E", "W", "F", "B", "UP"] } };
  return new ruff.Workspace(settings, ruff.PositionEncoding.Utf16)
    .check(read(file))
    .map(({ start_location, message, code }) => `${file}:${start_location.row}: ${message} [ruff ${code}]`);
}

/** One file a run, as scripts in different folders may share a name. What it imports may be exempt or have no types. */
function mypy(file) {
  const imports = ["--follow-imports=silent", "--ignore-missing-imports", "--allow-untyped-calls"];
  const flags = ["--strict", ...imports, "--cache-dir=target/mypy", "--no-error-summary"];
  const run = spawnSync("mypy", [...flags, file], { encoding: "utf8" });
  if (run.error) {
    return [`${file}: cannot run mypy (${run.error.message}). On Debian: sudo apt install mypy`];
  }
  return run.status === 0 ? [] : [`${(run.stdout + run.stderr).trim()} [mypy]`];
}

const files = withoutExempt(checkedOut().filter((file) => isJavaScript(file) || isPython(file)));
const scripts = files.filter(isJavaScript);
const python = files.filter(isPython);
const faults = [
  ...(await eslint(scripts)),
  ...python.flatMap(ruffCheck),
  ...python.filter((file) => !file.includes("/src/test/")).flatMap(mypy),
];
faults.forEach((fault) => console.log(fault));
console.log(`Linted ${scripts.length} JavaScript and ${python.length} Python files: ${faults.length} faults.`);
process.exitCode = faults.length > 0 ? 1 : 0;
