palletsim: 1
title: How a storage key is built, why iteration looks shuffled, and what a limited clear removes
about: >
  A chain's state is one sorted list of raw keys and values. A map is only those keys that share a prefix. The steps
  here work on storage directly, as a pallet or a migration does.

genesis:
  Assets:
    assets:
      [
        [1, alice, true, 1],
        [2, alice, true, 1],
        [3, alice, true, 1],
        [4, alice, true, 1],
        [5, alice, true, 1],
      ]
    metadata: [[1, One, A, 0], [2, Two, B, 0], [3, Three, C, 0], [4, Four, D, 0], [5, Five, E, 0]]
    accounts: [[1, bob, 10], [1, charlie, 20], [2, bob, 30]]

steps:
  - say: >
      A key is the twox128 hash of the pallet's name, then that of the item's name, then the map's own key through its
      hasher. `Blake2_128Concat` writes a hash and then the key itself, so that it can be read back. This key is the
      same on every chain whose System pallet has 32-byte accounts.
    read: { item: System.Account, key: [alice] }
    expect:
      storage:
        - item: System.Account
          key: [alice]
          raw: 0x26aa394eea5630e07c48ae0c9558cef7b99d880ec681799c0cf30e8886371da9de1e86a9a8c739864cf3cc5ec2bea59fd43593c715fdd31c61141abd04a99fd6822c8558854ccde39a5684e7a56da27d

  - say: >
      A double map hashes each key on its own. So all the holders of one asset share a prefix and can be listed, while
      listing the assets of one holder means walking the whole map.
    read: { item: Assets.Account, key: [1] }
    expect:
      storage:
        - { item: Assets.Account, key: [1], order: [bob, charlie] }

  - say: >
      Iteration follows the raw keys, and the hash comes before the id. These were inserted as 1 to 5, and come out
      in the order of their hashes. It looks shuffled, but is the same every time.
    read: { item: Assets.Metadata }
    expect:
      storage:
        - { item: Assets.Metadata, order: [4, 2, 5, 1, 3] }

  - say: This adds a sixth entry. Until the block ends, it is only in the overlay of this block's changes.
    write:
      item: Assets.Metadata
      key: [6]
      value: { deposit: 0, name: Six, symbol: F, decimals: 0, is_frozen: false }

  - say: >
      A limit of 2 removes three. The limit counts only what earlier blocks committed, here the first two in hash
      order. Whatever this block wrote goes as well, for free.
    clear: { item: Assets.Metadata, limit: 2 }
    expect:
      result: SomeRemaining
      storage:
        - { item: Assets.Metadata, order: [5, 1, 3] }

  - say: >
      Doing it again in the same block removes nothing. The removals are not committed yet, so the same two keys use
      the limit up. A loop that clears until nothing remains would never end.
    clear: { item: Assets.Metadata, limit: 2 }
    expect:
      result: SomeRemaining
      storage:
        - { item: Assets.Metadata, order: [5, 1, 3] }

  - say: Ending the block commits them.
    advance: 1

  - say: Now the same clear makes progress. That is why a large map is cleared over many blocks.
    clear: { item: Assets.Metadata, limit: 2 }
    expect:
      result: SomeRemaining
      storage:
        - { item: Assets.Metadata, order: [3] }

  - advance: 1

  - say: The last round finds fewer keys than its limit, and reports that it is done.
    clear: { item: Assets.Metadata, limit: 2 }
    expect:
      result: AllRemoved
      storage:
        - { item: Assets.Metadata, order: [] }
