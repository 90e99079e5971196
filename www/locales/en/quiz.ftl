### The quiz: prompts of at most 140 characters, labels of 30, and reasons of 170.

quiz-nothing = Nothing

## Prefix codes

quiz-coding-symbol = The decoder reads the next digit on the tape. Which symbol does it output?
quiz-coding-symbol-why =
    { $kind ->
        [own] The digits since the root are { $read }, which is the word of { $name }.
       *[wrong] { $name } has the word { $word }, but the digits since the root are { $read }.
    }
quiz-huffman-merge =
    { $count ->
        [2] Which two nodes merge next?
       *[other] Which { $count } nodes merge next?
    }
quiz-huffman-merge-why =
    { $kind ->
        [own] They weigh { $weights }, and no other nodes are lighter.
        [tie] They tie at { $weights }, so this is as good. The run takes { $own }.
       *[wrong] They weigh { $weights }, but { $own } weigh only { $least }. It is always the lightest nodes that merge, even if they were merged before.
    }
