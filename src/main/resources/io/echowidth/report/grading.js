// The shading of graded sheets, in the drawing of the geometry.

const SHEET_COLOURS = ['#3a1206', '#b5401a', '#f08a3c', '#fbd9a0'];

const sheetBands = (setting.gradedSheets ?? []).map(([material, value, size, points]) => ({material, value, size, points: unpackPairs(points, scene.unit.size)}));

const sheetScale = (() => {
  if (!sheetBands.length) return undefined;
  const [low, high] = extent(sheetBands.map(band => band.size));
  const step = 10 ** Math.floor(Math.log10(high - low)) / 2;
  const range = high > 1.001 * low ? [step * Math.floor(low / step), step * Math.ceil(high / step)] : [0, high || 1];
  return {name: '|R| of a sheet (Ω/sq)', range, colours: SHEET_COLOURS};
})();

const isGradedSheet = material => sheetBands.some(band => band.material === material);

/** A series for each graded material. */
function sheetSeries(hover) {
  return [...new Set(sheetBands.map(band => band.material))].map(material => {
    const own = sheetBands.filter(band => band.material === material);
    const [low, high] = sheetScale.range;
    const renderItem = ({dataIndex}, api) => ({
      type: 'polyline',
      shape: {points: own[dataIndex].points.map(point => api.coord(point))},
      style: {stroke: echarts.color.lerp((own[dataIndex].size - low) / (high - low), SHEET_COLOURS), fill: null, lineWidth: 4, lineCap: 'round'},
    });
    return {
      type: 'custom', name: material, color: SHEET_COLOURS[2], clip: true, z: LEVELS.surface, progressive: 0,
      data: own.map(band => band.points[0]), renderItem,
      ...hover(item => [own[item.dataIndex].value]),
    };
  });
}
