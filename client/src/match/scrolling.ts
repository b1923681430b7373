import { useEffect, useRef, type RefObject } from 'react';

/** Keeps a list's nth item in its view, without moving the page as scrollIntoView would. */
export function useScrollTo(count: number): RefObject<HTMLOListElement | null> {
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    const item = list.current?.children[count - 1];
    const top = item instanceof HTMLElement ? item.offsetTop : 0;
    list.current?.scrollTo({ top: top - list.current.clientHeight / 2 });
  }, [count]);
  return list;
}
