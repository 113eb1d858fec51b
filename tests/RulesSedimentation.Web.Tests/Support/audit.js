// Lists what is on show with no label, with less than WCAG's 4.5:1 contrast, or wider than its place.
() => {
  const channels = colour => colour.match(/[\d.]+/g).map(Number);
  const light = colour => channels(colour).slice(0, 3).map(value => value / 255)
    .map(value => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4))
    .reduce((sum, value, index) => sum + value * [0.2126, 0.7152, 0.0722][index], 0.05);
  const paper = element => (channels(getComputedStyle(element).backgroundColor)[3] === 0 ? paper(element.parentElement) : getComputedStyle(element).backgroundColor);
  const contrast = element => Math.exp(Math.abs(Math.log(light(getComputedStyle(element).color) / light(paper(element)))));
  const hasText = element => [...element.childNodes].some(node => node.nodeType === Node.TEXT_NODE && node.data.trim());
  const shown = selector => [...document.querySelectorAll(selector)].filter(element => element.checkVisibility() && !element.closest('svg'));
  const name = element => element.outerHTML.slice(0, 120);
  return [
    ...shown('input, select, textarea').filter(field => ![...field.labels].some(label => label.textContent.trim()) && !field.ariaLabel).map(field => `no label: ${name(field)}`),
    ...shown('body *').filter(element => (hasText(element) || element.matches('input, select')) && contrast(element) < 4.5).map(element => `faint: ${name(element)}`),
    ...shown('html, #design, [role=tabpanel]').filter(element => element.scrollWidth > element.clientWidth).map(element => `too wide: ${name(element)}`),
  ];
}
