// The signatures that check each joint of a chain of steps. From the ninth step on, joints are checked as they run.
import type { ResolvedTheme } from "../theme/resolved.ts";
import type { Theme } from "../theme/theme.ts";
import type { Family, Transform } from "./types.ts";

declare const KIND: unique symbol;

/** A declared pipeline, for a config to export. */
export interface Pipeline {
  readonly [KIND]: "pipeline";
}

/** Themes that a pipeline gets all at once. */
export interface FamilySpec {
  readonly [KIND]: "family";
}

/** A theme, a path or glob of theme files, or a list of those. In a list, `"!glob"` leaves files out. */
export type ThemeSpec = Theme | ResolvedTheme | string | readonly ThemeSpec[];

/** What the first step of a pipeline gets. */
export type Start<Spec> = [Spec] extends [ThemeSpec] ? ResolvedTheme : Spec extends FamilySpec ? Family : Spec;

/** The signatures of `run`. */
// biome-ignore format: one signature a line
export interface Run {
  <Spec, A>(spec: Spec, a: Transform<Start<Spec>, A>): Pipeline;
  <Spec, A, B>(spec: Spec, a: Transform<Start<Spec>, A>, b: Transform<A, B>): Pipeline;
  <Spec, A, B, C>(spec: Spec, a: Transform<Start<Spec>, A>, b: Transform<A, B>, c: Transform<B, C>): Pipeline;
  <Spec, A, B, C, D>(spec: Spec, a: Transform<Start<Spec>, A>, b: Transform<A, B>, c: Transform<B, C>, d: Transform<C, D>): Pipeline;
  <Spec, A, B, C, D, E>(spec: Spec, a: Transform<Start<Spec>, A>, b: Transform<A, B>, c: Transform<B, C>, d: Transform<C, D>, e: Transform<D, E>): Pipeline;
  <Spec, A, B, C, D, E, F>(spec: Spec, a: Transform<Start<Spec>, A>, b: Transform<A, B>, c: Transform<B, C>, d: Transform<C, D>, e: Transform<D, E>, f: Transform<E, F>): Pipeline;
  <Spec, A, B, C, D, E, F, G>(spec: Spec, a: Transform<Start<Spec>, A>, b: Transform<A, B>, c: Transform<B, C>, d: Transform<C, D>, e: Transform<D, E>, f: Transform<E, F>, g: Transform<F, G>): Pipeline;
  <Spec, A, B, C, D, E, F, G, H>(spec: Spec, a: Transform<Start<Spec>, A>, b: Transform<A, B>, c: Transform<B, C>, d: Transform<C, D>, e: Transform<D, E>, f: Transform<E, F>, g: Transform<F, G>, h: Transform<G, H>, ...more: Transform<never, unknown>[]): Pipeline;
}

/** The signatures of `branch`. */
// biome-ignore format: one signature a line
export interface Branch {
  <In, A>(a: Transform<In, A>): Transform<In, In>;
  <In, A, B>(a: Transform<In, A>, b: Transform<A, B>): Transform<In, In>;
  <In, A, B, C>(a: Transform<In, A>, b: Transform<A, B>, c: Transform<B, C>): Transform<In, In>;
  <In, A, B, C, D>(a: Transform<In, A>, b: Transform<A, B>, c: Transform<B, C>, d: Transform<C, D>): Transform<In, In>;
  <In, A, B, C, D, E>(a: Transform<In, A>, b: Transform<A, B>, c: Transform<B, C>, d: Transform<C, D>, e: Transform<D, E>): Transform<In, In>;
  <In, A, B, C, D, E, F>(a: Transform<In, A>, b: Transform<A, B>, c: Transform<B, C>, d: Transform<C, D>, e: Transform<D, E>, f: Transform<E, F>): Transform<In, In>;
  <In, A, B, C, D, E, F, G>(a: Transform<In, A>, b: Transform<A, B>, c: Transform<B, C>, d: Transform<C, D>, e: Transform<D, E>, f: Transform<E, F>, g: Transform<F, G>): Transform<In, In>;
  <In, A, B, C, D, E, F, G, H>(a: Transform<In, A>, b: Transform<A, B>, c: Transform<B, C>, d: Transform<C, D>, e: Transform<D, E>, f: Transform<E, F>, g: Transform<F, G>, h: Transform<G, H>, ...more: Transform<never, unknown>[]): Transform<In, In>;
}
