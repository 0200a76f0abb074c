// `make lint` installs these packages, and finds them through NODE_PATH.
const fs = require("node:fs");
const { configs } = require("@eslint/js");
const globals = require("globals");

// The scripts of 1.0.0 are older than this check.
const UNCHECKED = [
  "00-core", "10-address", "20-hover", "25-figures", "30-cards", "40-years", "50-witnesses",
  "55-tables", "findings", "70-cite", "date-box",
];

// Classic scripts share one scope, so each may use what another declares at its top level.
const shared = ["templates/js", "templates/cite", "templates/search", "templates/static"]
  .flatMap((folder) => fs.readdirSync(folder).map((name) => `${folder}/${name}`))
  .filter((path) => path.endsWith(".js"))
  .flatMap((path) => [...fs.readFileSync(path, "utf8").matchAll(/^(?:const|let|class|(?:async )?function) (\w+)/gm)])
  .map(([, name]) => [name, "readonly"]);

module.exports = [
  { ignores: UNCHECKED.map((name) => `templates/*/${name}.js`) },
  {
    files: ["templates/**/*.js"],
    languageOptions: { sourceType: "script", globals: { ...globals.browser, ...Object.fromEntries(shared) } },
    rules: {
      ...configs.recommended.rules,
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-redeclare": ["error", { builtinGlobals: false }],
      "no-unused-vars": ["error", { vars: "local", ignoreRestSiblings: true }],
    },
  },
];
