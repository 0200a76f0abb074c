// What js/70-citing.js calls. It is handed over only when the whole script has run.
"use strict";

const citing = {};
hanli.receive(citing);
