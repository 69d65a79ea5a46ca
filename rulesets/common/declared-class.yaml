# The classes of every market, so that one record loads under all. A class from another market's scale is
# no error, and proves nothing.

fields:
  declared_class:
    title: Class that the product is sold as
    names: [声明等级, deklarirana klasa]
    chosen: true
    one_of:
      ENF: []
      E0: [E 0]
      E1: [E 1]
      E2: [E 2]
      E3: [E 3]
      E15: [E 15]
      P25B: [P 25 B]
      P25U: [P 25 U]
      A+: []
      A: []
      B: []
      C: []
