// What the other scripts share. Pages must work from file://, so there are no modules and no fetch.
"use strict";

const hanli = (window.hanli = {});
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const rootPath = document.documentElement.dataset.root;
document.documentElement.classList.add("js");

// Data arrives in a script that calls hanli.receive.
{
  const loads = new Map();
  hanli.receive = (data) => document.currentScript.deliver(data);
  hanli.load = (path) => {
    if (!loads.has(path)) {
      loads.set(path, new Promise((deliver, fail) => {
        const onerror = () => {
          loads.delete(path);
          fail(new Error(_("%(path)s could not be loaded.", { path })));
        };
        const script = document.createElement("script");
        document.head.append(Object.assign(script, { src: rootPath + path, deliver, onerror }));
      }));
    }
    return loads.get(path);
  };
}

// Calls back with the nearest element that matches, wherever on the page the event begins.
function on(type, selector, handle) {
  document.addEventListener(type, (event) => {
    const element = event.target.closest?.(selector);
    if (element) handle(element, event);
  });
}

const opensElsewhere = (event) => event.ctrlKey || event.metaKey || event.shiftKey;
