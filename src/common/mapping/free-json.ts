/** The type to declare for a member that holds any JSON. AutoMapper copies it as it is, and would skip an Object. */
export class FreeJson {
  [name: string]: unknown;
}
