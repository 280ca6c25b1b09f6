import { Screen } from '../../../framework/game/screen.ts';
import type { Field } from './fields.ts';
import { unitOf } from './units.ts';

export type Class = new (...values: unknown[]) => object;

/** For each function that forwards its calls: its unit's index in its module, and the way to it. */
export type Paths = [unit: number, path: string[]][];

/** What the plugin found out about one version of a class. */
export interface Shape {
  name: string;
  fields: Field[];
  methods: Paths;
  hasPrivate: boolean;
  /** Makes a subclass of the same name, which reports each new object. */
  extend(base: Class, count: (object: object) => void): Class;
}

/** A class through all its versions. */
export interface Family {
  /** The class that the game sees. It extends the newest version, and so stays one object through every swap. */
  lasting: Class;
  shape: Shape;
  hasObjects: boolean;
}

/** By module and name. */
export const families = new Map<string, Family>();
const byClass = new WeakMap<object, Family>();

const BUILT_IN = new Set<PropertyKey>(['constructor', 'prototype', 'name', 'length']);

function ownMembers(target: object): [PropertyKey, PropertyDescriptor][] {
  const isClass = typeof target === 'function';
  return Reflect.ownKeys(target)
    .filter((key) => !(isClass ? BUILT_IN.has(key) : key === 'constructor' || typeof key === 'symbol'))
    .map((key) => [key, Object.getOwnPropertyDescriptor(target, key) as PropertyDescriptor]);
}

const withPrototype = (type: Class): object[] => [type, type.prototype];

function found(module: string, version: Class, shape: Shape): Family {
  const [made, objects] = ['new', 'objects of'].map((key) => unitOf(`${module}#${key} ${shape.name}`));
  const lasting = shape.extend(version, (object) => {
    family.hasObjects = true;
    made.count();
    if (!(object instanceof Screen)) objects.count();
  });
  const family: Family = { lasting, shape, hasObjects: false };
  byClass.set(lasting, family);
  families.set(`${module}#${shape.name}`, family);
  return family;
}

/** Takes away the old version's methods. Static fields, and what the game has put on the class, stay. */
function swap(family: Family, version: Class, shape: Shape): void {
  family.shape = shape;
  withPrototype(family.lasting).forEach((target, at) => {
    const old = new Map(ownMembers(Object.getPrototypeOf(target)));
    for (const [key, { enumerable, value, get }] of ownMembers(target))
      if (!enumerable && old.get(key)?.value === value && old.get(key)?.get === get)
        Reflect.deleteProperty(target, key);
    Object.setPrototypeOf(target, withPrototype(version)[at]);
  });
}

/** Takes a version of a class whose static fields have yet to run. It is in use if its shape is the family's. */
export function startClass(module: string, version: Class, shape: Shape): Family {
  Object.defineProperty(version, 'name', { value: shape.name });
  const known = families.get(`${module}#${shape.name}`);
  // Each version has #private names of its own, which older objects lack. Such a class is swapped only unedited.
  if (known && !(shape.hasPrivate && known.hasObjects)) swap(known, version, shape);
  const family = known ?? found(module, version, shape);
  byClass.set(version, family);
  return family;
}

/** Takes the same version once it is complete, and copies its members, so that code which lists them finds them. */
export function finishClass(version: Class): Class {
  const { lasting } = byClass.get(version) as Family;
  for (const target of withPrototype(lasting)) {
    for (const [key, property] of ownMembers(Object.getPrototypeOf(target)))
      if (!Object.hasOwn(target, key)) Object.defineProperty(target, key, property);
  }
  return lasting;
}

/** Whether an object is of one of the game's own classes. */
export function isDeclared(object: object): boolean {
  return byClass.has(Object.getPrototypeOf(object)?.constructor);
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
