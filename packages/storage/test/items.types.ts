/** What the compiler must accept and refuse of storage items. It is checked by `tsc`, and never run. */
import {
  AccountId,
  Blake2_128,
  Blake2_128Concat,
  Blake2_256,
  createStore,
  type Hex,
  Identity,
  Option,
  StorageDoubleMap,
  StorageMap,
  StorageNMap,
  type StorageSpec,
  StorageValue,
  Struct,
  Twox64Concat,
  Twox128,
  Twox256,
  u8,
  u32,
  u128,
  Vec,
} from "palletsim/storage"
import { expectTypeOf } from "vitest"

const open = <Item>(spec: StorageSpec<Item>) => spec.open(createStore(), "Pallet", "Item")

type WholeKeys = "iter" | "iterFrom" | "iterKeys" | "iterKeysFrom" | "drain" | "translate"
type LaterKeys = "iterPrefix" | "iterPrefixFrom" | "iterKeyPrefix" | "iterKeyPrefixFrom" | "drainPrefix"
declare function keyMethods<Item>(spec: StorageSpec<Item>): Extract<keyof Item, WholeKeys | LaterKeys>

expectTypeOf(keyMethods(StorageMap(Blake2_128Concat, u8, u8))).toEqualTypeOf<WholeKeys>()
expectTypeOf(keyMethods(StorageMap(Twox64Concat, u8, u8))).toEqualTypeOf<WholeKeys>()
expectTypeOf(keyMethods(StorageMap(Identity, u8, u8))).toEqualTypeOf<WholeKeys>()
expectTypeOf(keyMethods(StorageMap(Blake2_128, u8, u8))).toBeNever()
expectTypeOf(keyMethods(StorageMap(Blake2_256, u8, u8))).toBeNever()
expectTypeOf(keyMethods(StorageMap(Twox128, u8, u8))).toBeNever()
expectTypeOf(keyMethods(StorageMap(Twox256, u8, u8))).toBeNever()

expectTypeOf(keyMethods(StorageDoubleMap([Identity, u8], [Identity, u8], u8))).toEqualTypeOf<
  WholeKeys | LaterKeys
>()
expectTypeOf(keyMethods(StorageDoubleMap([Twox128, u8], [Identity, u8], u8))).toEqualTypeOf<LaterKeys>()
expectTypeOf(keyMethods(StorageDoubleMap([Identity, u8], [Twox128, u8], u8))).toBeNever()

const Triples = open(
  StorageNMap(
    [
      [Identity, u32],
      [Twox128, u8],
      [Identity, AccountId],
    ],
    u128,
  ),
)
expectTypeOf([...Triples.iterPrefix([1, 2])]).toEqualTypeOf<(readonly [readonly [Hex], bigint])[]>()
expectTypeOf([...Triples.iterPrefixValues([1])]).toEqualTypeOf<bigint[]>()
// @ts-expect-error the second key cannot be read back
Triples.iterPrefix([1])
// @ts-expect-error nor can whole keys
Triples.iter()
// @ts-expect-error all three keys are needed
Triples.get([1, 2])

const Count = open(StorageValue(u32, { default: 0 }))
expectTypeOf(Count.get()).toEqualTypeOf<number>()
// @ts-expect-error with a default, there is no missing value to set
Count.set(undefined)
// @ts-expect-error a number is not a list
Count.append(1)

const Player = Struct({ score: u128, badges: Vec(u8), team: Option(u8) })
const Players = open(StorageMap(Blake2_128Concat, AccountId, Player))
expectTypeOf(Players.get(new Uint8Array(32))?.score).toEqualTypeOf<bigint | undefined>()
Players.insert("0x", { score: 5, badges: [] })
Players.mutate("0x", (player) => void player?.badges.push(1))
// @ts-expect-error values that come out are frozen
Players.get("0x")?.badges.push(1)
// @ts-expect-error a field is missing
Players.insert("0x", { score: 5 })
