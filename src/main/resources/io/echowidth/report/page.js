// Lays the page out, with the figures and tables round the plots.

function repaint() {
  view.painters.forEach(painter => painter());
}

function pageHeader() {
  const range = extent(frames.map(frame => frame.frequency));
  const facts = [];
  if (sweep) facts.push(`${data.totals.frequencies} frequencies${data.totals.interpolated ? `, ${data.totals.interpolated} of them interpolated` : ''}`);
  else if (frames.length) facts.push(frequencyText(range[0]), `λ = ${lengthText(LIGHT_SPEED / range[0])}`);
  if (setting.source) facts.push(setting.source);
  else if (setting.theta) facts.push(setting.theta === 90 ? 'plane wave' : `plane wave at θ = ${figure(setting.theta, 6)}°`);
  if (period) facts.push(`period ${lengthText(setting.period)}`);
  if (setting.background) facts.push(`in a background of ${setting.background}`);
  const header = element('header', '', element('h1', '', setting.title), element('span', '', facts.join(' · ')));
  const items = frames.map(frame => ({frame, label: frequencyText(frame.frequency)}));
  const chosen = menu(header, `${period ? 'orders' : 'patterns'}, currents and fields at`, items, () => {
    view.frame = chosen().frame;
    repaint();
  }, frames.length - 1);
  return header;
}

function tiles() {
  const {unknowns, error, seconds, peak, backscatter} = data.totals;
  const tile = (name, value, detail) => element('div', 'tile', element('small', '', name), element('b', '', value), element('small', '', detail));
  const width = (name, one) => one ? [tile(name, `${figure(Number(decibels(one.width * one.frequency / LIGHT_SPEED).toFixed(2)), 6)} dB re λ`, [
    lengthText(one.width),
    one.polarization.startsWith('T') ? one.polarization : `α = ${figure(Number(one.polarization), 6)}°`,
    `φ = ${figure(one.phi, 6)}°`,
    ...(sweep ? [frequencyText(one.frequency, 4)] : []),
  ].join(', '))] : [];
  const same = peak && backscatter && peak.width === backscatter.width;
  main.append(element('div', 'tiles wide',
    ...width(same ? 'Peak echo width, in backscatter' : 'Peak echo width', peak),
    ...width(sweep || setting.swept || traces.length > 1 ? 'Largest backscatter' : 'Backscatter', same ? undefined : backscatter),
    tile('Estimated error', figure(error, 2), setting.tolerance ? `tolerance ${figure(setting.tolerance)}` : 'of the classic method'),
    tile('Unknowns', String(unknowns), 'in the largest system'),
    tile('Solver time', `${figure(seconds, 3)} s`, 'all systems added up')));
}

function listCard(title, className, items) {
  if (items.length) card(title, className).section.append(element('ul', '', ...items.map(item => element('li', '', item))));
}

/** Leaves out the columns that no row has a value for. */
function table(rows, columns) {
  const used = columns.filter(([, key]) => rows.some(row => row[key] !== undefined && row[key] !== null));
  const line = (tag, cells) => element('tr', '', ...cells.map(cell => element(tag, '', cell)));
  return used.length < 2 ? '' : element('table', '',
    line('th', used.map(([title]) => title)),
    ...rows.map(row => line('td', used.map(([, key, text = String]) => row[key] === undefined || row[key] === null ? '–' : text(row[key])))));
}

function tablesCard() {
  const tables = element('div', 'tables');
  card('Totals and timings', 'wide').section.append(tables);
  const seconds = value => `${figure(value, 2)} s`;
  paint(() => tables.replaceChildren(
    table(traces.filter(trace => !trace.monostatic && !trace.envelope).map(trace => ({...view.frame.traces[trace.index], label: trace.label})), [
      ['incident field', 'label'],
      ['scattering width', 'scattering_width_m', lengthText],
      ['absorption width', 'absorption_width_m', lengthText],
      ['extinction width', 'extinction_width_m', lengthText],
      ['blockage width, real', 'blockage_width_re', lengthText],
      ['imaginary', 'blockage_width_im', lengthText],
      ['near-field error', 'near_field_error_v_per_m', value => `${figure(value, 2)} V/m`],
      ['input conductance', 'admittance_re', figure],
      ['input susceptance', 'admittance_im', figure],
    ]),
    // Shards of the first release have only error_estimate.
    table(view.frame.runs.map(run => ({far_field_error: run.error_estimate, linear: 'dense', ...run})), [
      ['system', 'fields'],
      ['scheme', 'scheme'],
      ['unknowns', 'unknowns'],
      ['solver', 'linear'],
      ['estimated error', 'far_field_error', value => figure(value, 2)],
      ['condition', 'condition_number', value => figure(value, 2)],
      ['meshes', 'passes'],
      ['fill', 'fill_seconds', seconds],
      ['solve', 'solve_seconds', seconds],
      ['in all', 'seconds', seconds],
    ]),
    element('p', 'note', view.frame.runs.length < view.frame.systems ? `${view.frame.runs.length} of the ${view.frame.systems} systems are listed.` : '')));
}

/** Widens a half-width card that would otherwise stand alone in its row. */
function fillRows() {
  let alone = null;
  for (const child of main.children) {
    if (child.classList.contains('wide')) {
      alone?.classList.add('wide');
      alone = null;
    } else {
      alone = alone ? null : child;
    }
  }
}

document.title = `${setting.title} – Echowidth`;
document.body.append(pageHeader(), main, element('footer', '',
  `Made by Echowidth ${data.version}. Hover for values, and scroll over a drawing to zoom it. `,
  'Plots by Apache ECharts, under the Apache License 2.0; the notices are in this file.'));
if (data.totals) tiles();
listCard('Warnings', 'wide warnings', data.warnings);
geometryCard(data.totals ? '' : 'wide tall');
if (data.totals) {
  if (setting.spatial) spatialCards();
  else if (diffraction) orderCards(fieldCard);
  else patternCards(fieldCard);
  if (diffraction) {
    efficiencyCards();
  } else if (sweep) {
    sweepLineCard();
    sweepMapCard();
    radarCards();
  }
  // The two plots of the currents share a row.
  main.append(element('div', 'wide break'));
  if (!setting.spatial) currentCards();
  if (sweep) sweepSolverCard();
  tablesCard();
  listCard('What the pictures leave out', 'wide', setting.notes.length ? [...setting.notes, 'The CSV tables hold every value.'] : []);
  fillRows();
}
repaint();
let paintedWidth = main.clientWidth;
addEventListener('resize', () => {
  if (main.clientWidth !== paintedWidth) repaint();
  paintedWidth = main.clientWidth;
});
document.body.dataset.plots = document.querySelectorAll('.chart canvas').length;
