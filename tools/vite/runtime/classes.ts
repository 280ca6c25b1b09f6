import type { Field } from './fields.ts';

// A mixin's base must take `any[]`, so the arguments are passed on through a type that says less.
export type Class = new (...values: unknown[]) => object;

/** What the plugin found out about one version of a class. */
export interface Shape {
  name: string;
  fields: Field[];
  hash: string;
  constructorHash: string;
  entryHash: string;
  hasPrivate: boolean;
}

/** A class through all its versions. */
export interface Family {
  /** The class that the game sees. It extends the newest version, and so stays one object through every swap. */
  lasting: Class;
  module: string;
  shape: Shape;
  /** The fields that every object of the class has had from its start. */
  firstFields: Set<string>;
  hasObjects: boolean;
  /** What the last swap leaves to be done for live objects. */
  pending?: 'constructor' | 'remake';
  /** Whether the last swap changed `onEntry`. */
  hasNewEntry?: boolean;
}

/** By module and name. */
export const families = new Map<string, Family>();
const byClass = new WeakMap<object, Family>();

const BUILT_IN = new Set<PropertyKey>(['constructor', 'prototype', 'name', 'length']);

function ownMembers(target: object): PropertyKey[] {
  const isClass = typeof target === 'function';
  return Reflect.ownKeys(target).filter((key) => !(isClass ? BUILT_IN.has(key) : key === 'constructor'));
}

/** So that code which lists a class's members finds them. */
function copyMembers(from: object, to: object): void {
  for (const key of ownMembers(from)) {
    const property = Object.getOwnPropertyDescriptor(from, key) as PropertyDescriptor;
    if (!Object.hasOwn(to, key) && (from instanceof Function || typeof key === 'string'))
      Object.defineProperty(to, key, property);
  }
}

function found(module: string, version: Class, shape: Shape): Family {
  const family: Family = {
    lasting: class extends version {
      constructor(...values: unknown[]) {
        super(...values);
        family.hasObjects = true;
      }
    },
    module,
    shape,
    firstFields: new Set(shape.fields.map((field) => field.name)),
    hasObjects: false,
  };
  Object.defineProperty(family.lasting, 'name', { value: shape.name });
  byClass.set(family.lasting, family);
  families.set(`${module}#${shape.name}`, family);
  return family;
}

function swap(family: Family, version: Class, shape: Shape): void {
  const { lasting, shape: before } = family;
  const hasPrivate = shape.hasPrivate && family.hasObjects;
  // Each version has #private names of its own, which older objects lack, so an unchanged one stays in use.
  if (hasPrivate && shape.hash === before.hash) return;
  if (hasPrivate) family.pending = 'remake';
  else if (shape.constructorHash !== before.constructorHash) family.pending ??= 'constructor';
  family.hasNewEntry ||= shape.entryHash !== before.entryHash;
  family.shape = shape;
  for (const [target, parent] of [
    [lasting, version],
    [lasting.prototype, version.prototype],
  ]) {
    for (const key of ownMembers(target)) Reflect.deleteProperty(target, key);
    Object.setPrototypeOf(target, parent);
  }
  for (const field of shape.fields) if (!family.firstFields.has(field.name)) field.supply(lasting.prototype);
}

/** Takes a version of a class whose static fields have yet to run, and gives the lasting class. */
export function startClass(module: string, version: Class, shape: Shape): Class {
  Object.defineProperty(version, 'name', { value: shape.name });
  const known = families.get(`${module}#${shape.name}`);
  if (known) swap(known, version, shape);
  const family = known ?? found(module, version, shape);
  byClass.set(version, family);
  return family.lasting;
}

/** Takes the same version once it is complete. */
export function finishClass(version: Class): Class {
  const { lasting } = byClass.get(version) as Family;
  const current: Class = Object.getPrototypeOf(lasting);
  copyMembers(current, lasting);
  copyMembers(current.prototype, lasting.prototype);
  return lasting;
}

/** The game's classes of which a class is one or inherits from, the nearest first. */
export function lineageOf(type: unknown): Family[] {
  const lineage = new Set<Family>();
  for (let at = type; typeof at === 'function'; at = Object.getPrototypeOf(at)) {
    const family = byClass.get(at);
    if (family) lineage.add(family);
  }
  return [...lineage];
}
