// Runs the lint in small checkouts, to show that each of its checks can fail.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import test from "node:test";
import { fileURLToPath } from "node:url";

const LINT = fileURLToPath(new URL("lint.js", import.meta.url));
const BAD_SCRIPT = "export const title = documnet.title;\n";
const UNTYPED = "def twice(x):\n    return 2 * x\n";

function lint(files, exempt = []) {
  const cwd = mkdtempSync(join(tmpdir(), "vigil-lint-"));
  try {
    execFileSync("git", ["init", "--quiet"], { cwd });
    for (const [name, text] of Object.entries({ ...files, ".ci/lint/exempt.txt": exempt.join("\n") })) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), text);
    }
    const run = spawnSync(process.execPath, [LINT], { cwd, encoding: "utf8" });
    return { status: run.status, text: run.stdout + run.stderr };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

function assertEnds({ status, text }, expectedStatus, ...patterns) {
  assert.equal(status, expectedStatus, text);
  patterns.forEach((pattern) => assert.match(text, pattern));
}

test("sound new files pass beside exempt ones that they import", () => {
  const files = {
    "web/src/main/new.js": "export const title = document.title;\n",
    "web/src/main/old.js": BAD_SCRIPT,
    "web/src/test/judge.py": UNTYPED,
    "tools/new.py": "import old\n\n\ndef show(x: int) -> None:\n    print(old.twice(x))\n",
    "tools/old.py": `import os\n${UNTYPED}`,
  };
  assertEnds(lint(files, ["web/src/main/old.js", "tools/old.py"]), 0, /1 JavaScript and 2 Python files/);
});

test("ESLint fails a misspelt name, a page that needs Node.js, and broken syntax", () => {
  const files = { "a.js": BAD_SCRIPT, "web/src/main/b.js": "process.exit();\n", ".ci/c.mjs": "let = (;\n" };
  assertEnds(lint(files), 1, /a\.js:1.*no-undef/, /b\.js:1.*no-undef/, /c\.mjs:1.*syntax/);
});

test("ruff fails an unused import and broken syntax, also in a script without an extension", () => {
  const files = { "a/src/test/run": "#!/usr/bin/python3\nimport os\n", "a/src/test/b.py": "def (\n" };
  assertEnds(lint(files), 1, /run:2.*ruff F401/, /b\.py:1.*ruff/);
});

test("mypy fails a wrong type and a missing one", () => {
  assertEnds(lint({ "a.py": `count: int = "one"\n${UNTYPED}` }), 1, /a\.py:1.*assignment/, /a\.py:2.*no-untyped-def/);
});

test("an exempt file may move, and a new one of the same name is still linted", () => {
  const exempt = ["unit/page/kit/dom.js"];
  const moved = { "web/frame/kit/dom.js": BAD_SCRIPT };
  assertEnds(lint(moved, exempt), 0, /is now web\/frame\/kit\/dom\.js/);
  assertEnds(lint({ ...moved, "hub/dom.js": BAD_SCRIPT }, exempt), 1, /hub\/dom\.js:1/, / 1 faults/);
  assertEnds(lint({ [exempt[0]]: BAD_SCRIPT, "hub/dom.js": BAD_SCRIPT }, exempt), 1, /hub\/dom\.js:1/, / 1 faults/);
});
