import { callJson } from './api.js';
import { BatchView } from './batch-view.js';
import { DesignView } from './design-view.js';
import { el, fill, notice } from './dom.js';
import { RulesView } from './rules-view.js';

const [main, job] = [document.querySelector('main'), document.getElementById('job')];

async function start() {
  const [about, { packs }] = await Promise.all([callJson('members'), callJson('rules/list')]);
  const app = { ...about, packs, job: () => job.value.trim() };
  const design = new DesignView(app);
  const spreadsheet = new BatchView(app, (upload, member) => {
    location.hash = 'design';
    design.openUpload(upload, member);
  });
  const views = new Map(Object.entries({ design, spreadsheet, rules: new RulesView(app) }));
  let current;

  function navigate() {
    const [name, query] = location.hash.slice(1).split('?');
    current = views.get(name) ?? design;
    views.forEach((view, key) => {
      view.element.hidden = view !== current;
      document.querySelector(`nav a[href="#${key}"]`).setAttribute('aria-current', view === current && 'page');
    });
    current.enter?.(new URLSearchParams(query));
  }

  function take(file) {
    if (current === design && file.name.toLowerCase().endsWith('.json')) return design.open(file);
    location.hash = 'spreadsheet';
    spreadsheet.open(file);
  }

  await design.start();
  fill(main, [...views.values()].map(view => view.element));
  fill(document.querySelector('footer'), el('span', null, about.responsibility), el('span', null, `CodeCheck ${about.version}`));
  navigate();

  addEventListener('hashchange', navigate);
  job.addEventListener('input', () => views.forEach(view => view.jobChanged?.()));
  addEventListener('filedropped', event => take(event.detail));
  for (const type of ['dragover', 'drop']) {
    addEventListener(type, event => {
      if (!event.dataTransfer.types.includes('Files')) return;
      event.preventDefault();
      if (event.dataTransfer.files.length > 0 && type === 'drop') take(event.dataTransfer.files[0]);
    });
  }
  addEventListener('keydown', event => {
    const act = (event.ctrlKey || event.metaKey) && { s: current.save, p: current.print }[event.key];
    if (!act) return;
    event.preventDefault();
    act.call(current);
  });
}

start().catch(fault => fill(main, notice(fault.message)));
