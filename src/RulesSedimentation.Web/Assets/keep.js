// Keeps workbooks through a reload. They are too large for the storage that holds the rest.

const mostKept = 3;

const done = request => new Promise((resolve, reject) => {
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
});

async function shelf(mode) {
  const opening = indexedDB.open('sedcheck', 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore('workbooks');
  return (await done(opening)).transaction('workbooks', mode).objectStore('workbooks');
}

/** Keys rise with time. A few are kept, since each tab may have its own. */
export async function keep(key, blob) {
  const store = await shelf('readwrite');
  await done(store.put(blob, key));
  (await done(store.getAllKeys())).slice(0, -mostKept).forEach(old => store.delete(old));
}

export const fetchKept = async key => done((await shelf('readonly')).get(key));

export const forget = async key => done((await shelf('readwrite')).delete(key));
