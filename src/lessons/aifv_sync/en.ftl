aifv-sync-title = Bit errors and recovery
aifv-sync-summary = Flip one bit, watch the decoder drift and fall back in step, and find a string that synchronises it.

setting-method = Code
setting-method-aifv = AIFV
setting-method-huffman = Huffman
setting-flip = Flip bit

aifv-sync-example-aifv = An AIFV code
aifv-sync-example-huffman = Huffman’s code
aifv-sync-example-empty-word = With an empty word
aifv-sync-example-never = Words of one length

sync-chapter-error = One error
sync-chapter-string = Synchronise
sync-panel-stream = Click any bit to flip that one
sync-panel-states = The states that the decoder could be in
sync-any-state = at first
sync-after = then { $bit }
sync-figure-string = Synchronising
sync-figure-goal = Goal: a synchronising string
sync-none = none

sync-listing =
    state: a tree, and bits undecided
    for each bit that arrives:
      output all that it decides
      in another state: astray
      in the right state: in step
sync-listing-string =
    start from the set of all states
    search strings, shortest first:
      a bit moves the whole set
      at one state: synchronised
    if two never meet: there is none

sync-start = Bit { $flip } will arrive flipped. The decoder cannot know, so it goes on as ever. All that it remembers is its state: its tree, and the bits that it has not yet decided.
sync-no-flip = The message takes only { total-bits }, so the bit to flip is past its end. Click a bit, or make the message longer.
sync-waits = can decide nothing yet
sync-outputs = outputs { $symbols }
sync-in-step = A { $bit } arrives, and the decoder { $action }. Its state is now { $state }, just as it would be with no error.
sync-flipped = The flipped bit arrives as { $bit }, and the decoder { $action }. Its state is { $state } where it should be { $right }, so it is out of step.
sync-flipped-only = The flipped bit arrives as { $bit }, and the decoder { $action }, which is wrong. But its state, { $state }, is the right one, so the damage ends there.
sync-astray = A { $bit } arrives, and the decoder { $action }. The bit is right, but the state is { $state } and not { $right }, so it is still out of step.
sync-recovered = A { $bit } arrives, and the decoder { $action }. Its state, { $state }, is the one that it would be in with no error, so all that follows is decoded rightly.
sync-summary = The decoder was in step again after { total-bits }, counting the flipped one. The symbols that it output in that stretch number { $gained }, in place of { $lost }.
sync-never = The message ended with the decoder still out of step. A longer one would most likely bring it back, if the code has a synchronising string.

sync-states = After lost or damaged bits, the decoder could be in any of its states, which number { $states }. A synchronising string takes all of them to the same one. λ means no undecided bits.
sync-merge =
    A { $bit } moves every state on. Two that meet stay together for ever, so of { COUNT($before, "state") }, { $after ->
        [one] just 1 is
       *[other] { $after } are
    } left.
sync-shortest = So after { $string }, the decoder is in state { $state } whatever came before. Breadth-first search shows that no shorter string does this.
sync-some-string = So after { $string }, the decoder is in state { $state } whatever came before. There were too many sets of states to search, so a shorter string may exist.
sync-no-string = This code has no synchronising string: it has two states that no bits ever bring together. A decoder that loses count of the bits can stay out of step for good.

sync-error-symbols = This lesson takes from 2 to { $limit } symbols.
sync-error-length = This lesson takes a message of at most { $limit } symbols.

drift-sent = sent
drift-decoded = received and decoded
drift-flip = Flip bit { $position }
sheet-received = received
sheet-decoded = decoded

## The idea. A line is a paragraph, and #n stands for the nth formula of idea.html.

idea-aifv-sync =
    When words vary in length, one flipped bit can make the decoder cut the later words in the wrong places. But all that it remembers is its state: its tree, and its undecided bits. Once that is right again, so is all that follows.
    Write δ(s, w) for the state that the bits w lead to from the state s. A synchronising string w takes any two states s and t to the same one:
    #1
    Wherever that string arrives intact, the decoder falls back in step, though the lost symbols stay lost. Not every code has one: with words of one length, a decoder that loses count never recovers.

## The quiz

quiz-aifv-sync-state = The decoder’s state is { $state }, and a { $bit } arrives. What is its next state? λ means no undecided bits.
quiz-aifv-sync-fact =
    { $count ->
        [0] The bits { $held } decide nothing yet, so the state is { $own }.
       *[other] The bits { $held } decide { $symbols }, which leaves the state { $own }.
    }
quiz-aifv-sync-state-why =
    { $kind ->
        [unharmed] It would be there with no error, but it cannot know that. { $fact }
        [other] A { $other } would lead there. { $fact }
        [root] It does not start afresh here. { $fact }
        [same] The new bit changes the state. { $fact }
       *[own] { $fact }
    }
quiz-aifv-sync-output = One bit has been flipped. The decoder’s state is { $state }, and a { $bit } arrives. What does it output?
quiz-aifv-sync-output-why =
    { $kind ->
        [unharmed] It would do that with no error, but it cannot know that. { $fact }
        [other] It would do that after a { $other }. { $fact }
        [wait] It need not wait for more. { $fact }
       *[own] { $fact }
    }
