// Reads and writes a design by the paths that errors and remedies use, such as tanks[0].depth.

/** Where a tank group keeps the sizes of a shape that it no longer has. It is never sent or saved. */
export const aside = '$aside';

function stepsOf(path) {
  const named = /^(attributes|sizing)\.(.*)$/s.exec(path);
  return named ? named.slice(1) : path.split(/\.|(?=\[\d+\])/).map(step => (/^\[\d+\]$/.test(step) ? Number(step.slice(1, -1)) : step));
}

const isBlock = value => typeof value === 'object' && value !== null;

const member = (holder, step) => (isBlock(holder) && Object.hasOwn(holder, step) ? holder[step] : undefined);

export const valueAt = (design, path) => stepsOf(path).reduce(member, design) ?? undefined;

/** An empty value removes the field, and a block that it leaves empty. */
export function setValue(design, path, value) {
  put(design, stepsOf(path), value);
}

function put(holder, [step, ...rest], value) {
  if (rest.length > 0) {
    if (!isBlock(member(holder, step))) {
      holder[step] = typeof rest[0] === 'number' ? [] : {};
    }

    put(holder[step], rest, value);
    if (typeof step === 'string' && Object.keys(holder[step]).length === 0) {
      delete holder[step];
    }
  } else if (value !== '' && value !== undefined) {
    holder[step] = value;
  } else if (Array.isArray(holder)) {
    holder.splice(step, 1);
  } else {
    delete holder[step];
  }
}

export function toJson(value, indent) {
  return JSON.stringify(value, (key, inner) => (key === aside ? undefined : inner), indent);
}
