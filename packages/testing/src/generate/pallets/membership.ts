import { Membership } from "@palletsim/pallets"
import { BY, defineStrategy, type Plan, ruled, signed } from "../strategy.js"

export const membership = defineStrategy(Membership, (context, { storage, config, constants }) => {
  const { random } = context
  const member = () => random.pick(storage.Members.get())

  function outsider() {
    const members = storage.Members.get()
    const idle = context.cast.filter((who) => !members.includes(who))
    return (random.chance(0.75) ? random.pick(idle) : undefined) ?? context.account()
  }

  function aboutMember(): Plan | undefined {
    const who = member()
    return who && { who }
  }

  function reset(): Plan {
    const count = random.chance(0.8)
      ? random.between(2, 5)
      : random.oneOf(0, 1, Math.min(constants.MaxMembers + 1, 101))
    const distinct = random.sample(context.cast, count)
    // What the cast cannot fill is filled with repeats, which the pallet allows.
    return { members: [...distinct, ...random.times(count - distinct.length, () => context.account())] }
  }

  return {
    weight: 3,
    recipes: {
      add_member: ruled(config.AddOrigin, 2, () => ({ who: outsider() })),
      remove_member: ruled(config.RemoveOrigin, 1.2, aboutMember),
      swap_member: ruled(config.SwapOrigin, 1.2, () => ({
        remove: member() ?? context.account(),
        add: outsider(),
      })),
      reset_members: ruled(config.ResetOrigin, 1, reset),
      change_key: signed(1.2, () => {
        const who = (random.chance(0.4) ? storage.Prime.get() : undefined) ?? member()
        return who && { [BY]: who, new: outsider() }
      }),
      set_prime: ruled(config.PrimeOrigin, 1.5, aboutMember),
      clear_prime: ruled(config.PrimeOrigin, 0.4),
    },
  }
})
