// A dipole's pattern: a cone round the axis, and a half plane through it.

function spatialCards() {
  const theta = unpack(setting.spatial.theta);
  const phi = unpack(setting.spatial.phi);
  const parts = () => {
    const [eTheta, ePhi] = [unpack(view.frame.eTheta), unpack(view.frame.ePhi)];
    return [
      {name: 'whole', levels: eTheta.map((level, i) => level + ePhi[i]), style: {}},
      {name: 'Eθ', levels: eTheta, style: {dotted: true}},
      {name: 'Eφ', levels: ePhi, style: {dashed: true}},
    ];
  };
  const cut = (title, name, angles, fixedName, fixed, start, index) => {
    if (angles.length < 2 && fixed.length > 1) return;
    const plot = plotCard(title);
    const draw = paint(() => {
      const curves = parts().map(part => ({...part, values: angles.map((_, i) => decibels(part.levels[index(chosen().place, i)]))}));
      const [low, high] = decibelRange(curves[0].values, 50);
      plot.draw({
        zoomBox: true,
        legend: legend(curves.map(one => one.name), []),
        tooltip: curveTip(angle => `${name} = ${figure(angle, 7)}°`, 'dB'),
        grid: MARGINS,
        xAxis: angleAxis(axis(`${name} (degrees)`), ...extent(angles)),
        yAxis: upright('|rE| (dB re 1 V)', {min: low, max: high}),
        series: curves.map((one, k) => curve(one.name, one.values.map((value, i) => [angles[i], Number.isFinite(value) ? value : null]), COLOURS[k], one.style)),
      });
    });
    const chosen = menu(plot.bar, fixedName, fixed.map((angle, place) => ({place, label: `${figure(angle, 6)}°`})), draw, nearest(fixed, start));
  };
  cut('Pattern round the axis', 'φ', phi, 'θ', theta, 90, (row, column) => row * phi.length + column);
  cut('Pattern along the axis', 'θ', theta, 'φ', phi, 0, (column, row) => row * phi.length + column);
}
