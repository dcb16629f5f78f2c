export async function all<T>(rows: AsyncIterable<T>) {
  const list: T[] = [];
  for await (const row of rows) list.push(row);
  return list;
}
