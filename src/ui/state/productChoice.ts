import { create } from 'zustand';
import type { Settings } from '../../products/product.ts';

interface ProductChoice {
  readonly isOpen: boolean;
  /** Null: the first that has a use for the active file. */
  readonly maker: string | null;
  /** By maker, as the user typed them. */
  readonly settings: Readonly<Partial<Record<string, Settings>>>;
}

export const useProductChoice = create<ProductChoice>(() => ({ isOpen: false, maker: null, settings: {} }));

export function openProducts(maker: string | null = null, settings?: Settings): void {
  useProductChoice.setState((before) => ({
    isOpen: true,
    maker,
    settings: maker && settings ? { ...before.settings, [maker]: settings } : before.settings,
  }));
}
