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

/** What a branch takes. One that stands outside a pipeline, and begins with a port for themes and pairs alike, takes a theme. */
type Taken<In, Takes> = [unknown, Takes, ResolvedTheme | Family] extends [In, ResolvedTheme | Family, Takes]
  ? ResolvedTheme
  : Takes;

/** A branch passes on what it is given (`In`), which may be narrower than what its first step takes. */
interface Passing<In, Takes> extends Transform<In & NoInfer<Taken<In, Takes>>, In & NoInfer<Taken<In, Takes>>> {
  /** Were it a bare function, TypeScript would make it generic whenever a step is, and lose `In`. */
  readonly [KIND]?: "branch";
}

/** The signatures of `branch`. */
// biome-ignore format: one signature a line
export interface Branch {
  <A, In = unknown, Takes = In>(a: Transform<Takes, A>): Passing<In, Takes>;
  <A, B, In = unknown, Takes = In>(a: Transform<Takes, A>, b: Transform<A, B>): Passing<In, Takes>;
  <A, B, C, In = unknown, Takes = In>(a: Transform<Takes, A>, b: Transform<A, B>, c: Transform<B, C>): Passing<In, Takes>;
  <A, B, C, D, In = unknown, Takes = In>(a: Transform<Takes, A>, b: Transform<A, B>, c: Transform<B, C>, d: Transform<C, D>): Passing<In, Takes>;
  <A, B, C, D, E, In = unknown, Takes = In>(a: Transform<Takes, A>, b: Transform<A, B>, c: Transform<B, C>, d: Transform<C, D>, e: Transform<D, E>): Passing<In, Takes>;
  <A, B, C, D, E, F, In = unknown, Takes = In>(a: Transform<Takes, A>, b: Transform<A, B>, c: Transform<B, C>, d: Transform<C, D>, e: Transform<D, E>, f: Transform<E, F>): Passing<In, Takes>;
  <A, B, C, D, E, F, G, In = unknown, Takes = In>(a: Transform<Takes, A>, b: Transform<A, B>, c: Transform<B, C>, d: Transform<C, D>, e: Transform<D, E>, f: Transform<E, F>, g: Transform<F, G>): Passing<In, Takes>;
  <A, B, C, D, E, F, G, H, In = unknown, Takes = In>(a: Transform<Takes, A>, b: Transform<A, B>, c: Transform<B, C>, d: Transform<C, D>, e: Transform<D, E>, f: Transform<E, F>, g: Transform<F, G>, h: Transform<G, H>, ...more: Transform<never, unknown>[]): Passing<In, Takes>;
}
