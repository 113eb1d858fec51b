// The row of views, worked by mouse or by the arrow keys.
import { byId } from './dom.js';
import { change, onChange, state } from './state.js';

export function startTabs() {
  const tabs = [...document.querySelectorAll('[role="tab"]')];
  const nameOf = tab => tab.getAttribute('aria-controls');
  tabs.forEach((tab, index) => {
    tab.id = `tab-${nameOf(tab)}`;
    byId(nameOf(tab)).setAttribute('aria-labelledby', tab.id);
    byId(nameOf(tab)).tabIndex = 0;
    tab.onclick = () => change({ tab: nameOf(tab) });
    tab.onkeydown = event => {
      const next = { ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1 }[event.key];
      if (next !== undefined) {
        event.preventDefault();
        tabs.at(next).focus();
        tabs.at(next).click();
      }
    };
  });
  onChange(() => tabs.forEach(tab => {
    const isShowing = nameOf(tab) === state.tab;
    tab.setAttribute('aria-selected', isShowing);
    tab.tabIndex = isShowing ? 0 : -1;
    byId(nameOf(tab)).hidden = !isShowing;
    document.body.dataset.tab = state.tab;
  }));
}
