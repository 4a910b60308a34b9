// What folium leaves to do: the first view, tooltips, and labels that do not collide.
function finishPage(page) {
  const map = window[page.map];
  const sides = [[1, 0], [-1, 0], [0, -1], [0, 1], [1, -1], [-1, -1], [1, 1], [-1, 1]];
  const ruler = document.createElement("canvas").getContext("2d");
  const overlay = L.DomUtil.create("div", "labels", map.getPane("mapPane"));

  function eachLeaf(layer, visit) {
    if (layer.eachLayer) layer.eachLayer((child) => eachLeaf(child, visit));
    else visit(layer);
  }

  function add(kind, left, top, style, text) {
    const element = L.DomUtil.create("div", kind, overlay);
    const corner = map.containerPointToLayerPoint([left, top]);
    Object.assign(element.style, style, { left: corner.x + "px", top: corner.y + "px" });
    element.textContent = text;
  }

  function placeLabels() {
    overlay.replaceChildren();
    const size = map.getSize();
    const pixelsPerDegree = (256 * 2 ** map.getZoom()) / 360;
    const shown = page.layers.filter((layer) => map.hasLayer(window[layer.group]));
    const isOnScreen = (at) => at.x > 0 && at.y > 0 && at.x < size.x && at.y < size.y;
    const origin = map.getContainer().getBoundingClientRect();
    const taken = [...document.querySelectorAll(".leaflet-marker-icon:not(.under-labels) polygon, .leaflet-control")]
      .map((element) => element.getBoundingClientRect())
      .map((box) => [box.left - origin.left, box.top - origin.top, box.width, box.height])
      .filter(([x, y]) => isOnScreen({ x, y }));
    const isFree = ([x, y, width, height], margin) =>
      isOnScreen({ x, y }) && isOnScreen({ x: x + width, y: y + height }) &&
      !taken.some(([u, v, w, h]) =>
        x - margin < u + w && u < x + width + margin && y - margin < v + h && v < y + height + margin);
    const sets = shown.flatMap((layer) => layer.labels.map((set) => ({ ...set, opacity: layer.opacity })));
    for (const set of sets.sort((a, b) => a.rank - b.rank)) {
      const font = `${set.bold ? "bold " : ""}${set.size}px/1.25 Vazirmatn, system-ui, sans-serif`;
      ruler.font = font;
      let placed = 0, tried = 0;
      for (const [lon, lat, text, span] of set.items) {
        const at = map.latLngToContainerPoint([lat, lon]);
        if (!text || !isOnScreen(at)) continue;
        if (placed === set.most || ++tried > 6 * set.most) break;
        const width = ruler.measureText(text).width, height = 1.25 * set.size, away = set.clearance + 3;
        const dot = [at.x - 2, at.y - 2, 4, 4];
        if (width > span * pixelsPerDegree || (set.dot && !isFree(dot, set.spacing))) continue;
        const box = (set.clearance ? sides : [[0, 0]])
          .map(([right, down]) => [
            at.x + right * (away + width / 2) - width / 2, at.y + down * (away + height / 2) - height / 2, width, height,
          ])
          .find((candidate) => isFree(candidate, set.spacing));
        if (!box) continue;
        placed += 1;
        taken.push(box, dot);
        if (set.dot) add("dot", at.x, at.y, { background: set.dot, opacity: set.opacity }, "");
        add("text", box[0], box[1], { font, color: set.colour, opacity: set.opacity }, text);
      }
    }
  }

  for (const layer of page.layers) {
    map.getPane(layer.pane).style.opacity = layer.opacity;
    eachLeaf(window[layer.group], (leaf) => {
      if (leaf.feature?.properties.tip) leaf.bindTooltip(leaf.feature.properties.tip, { sticky: true });
    });
  }
  const scale = L.control.scale({ imperial: false }).addTo(map);
  if (page.scale) {
    const caption = scale.getContainer().firstChild;
    caption.dir = "rtl";
    map.on("move moveend", () => {
      caption.textContent = caption.textContent
        .replace(/[0-9]/g, (digit) => page.scale.digits[digit]).replace(/k?m$/, (unit) => page.scale[unit]);
    });
  }
  map.invalidateSize().fitBounds(page.view, { animate: false });
  map.setMaxBounds(page.area).setMinZoom(Math.min(map.getZoom(), map.getBoundsZoom(page.area, true)));
  map.on("zoomstart", () => overlay.replaceChildren()).on("moveend overlayadd overlayremove", placeLabels);
  placeLabels();
  document.fonts.load("12px Vazirmatn").then(placeLabels);
}
