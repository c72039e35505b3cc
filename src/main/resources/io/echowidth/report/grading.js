// The shading of graded layers and sheets, in the drawing of the geometry.

const GRADINGS = [
  {name: '|ε μ| of a layer', bands: setting.gradedLayers, solid: true, colours: ['#e3f1fb', '#6db0e0', '#1f6fc5', '#0b2f5b']},
  {name: '|R| of a sheet (Ω/sq)', bands: setting.gradedSheets, solid: false, colours: ['#3a1206', '#b5401a', '#f08a3c', '#fbd9a0']},
].filter(grading => grading.bands?.length).map(grading => {
  const bands = grading.bands.map(([material, value, size, points]) => ({material, value, size, points: unpackPairs(points, scene.unit.size)}));
  const [low, high] = extent(bands.map(band => band.size));
  const step = 10 ** Math.floor(Math.log10(high - low)) / 2;
  return {...grading, bands, range: high > 1.001 * low ? [step * Math.floor(low / step), step * Math.ceil(high / step)] : [0, high || 1]};
});

const isGraded = material => GRADINGS.some(grading => grading.bands.some(band => band.material === material));

/** A series for each graded material. A layer is cut to what later objects leave of it. */
function gradedSeries(hover) {
  return GRADINGS.flatMap(({bands, solid, colours, range}) => [...new Set(bands.map(band => band.material))].flatMap(material => {
    const own = bands.filter(band => band.material === material);
    const visible = scene.fills.find(fill => fill.material === material);
    if (solid && !visible) return [];
    const outline = solid ? joinedLoops(visible) : [];
    const renderItem = ({dataIndex}, api) => {
      const band = own[dataIndex];
      const colour = echarts.color.lerp((band.size - range[0]) / (range[1] - range[0]), colours);
      const shape = points => ({points: points.map(point => api.coord(point))});
      return solid
        ? {type: 'polygon', shape: shape(band.points), style: {fill: colour, stroke: colour}, clipPath: {type: 'polygon', shape: shape(outline)}}
        : {type: 'polyline', shape: shape(band.points), style: {stroke: colour, fill: null, lineWidth: 4, lineCap: 'round'}};
    };
    return [{
      type: 'custom', name: material, color: colours[2], clip: true, z: solid ? 2 : 4, progressive: 0,
      data: own.map(band => band.points[0]), renderItem,
      ...hover(item => [own[item.dataIndex].value]),
    }];
  }));
}
