# The classes of every market, so that one record loads under all. A class from another market's scale is
# no error, and proves nothing.

fields:
  declared_class:
    title: Class that the product is sold as
    names: [声明等级, deklarirana klasa]
    chosen: true
    affixes: [emission class, formaldehyde class, Emissionsklasse, classe d'émission, класс эмиссии]
    one_of: [ENF, E0, E1, E2, E3, E15, P25B, P25U, A+, A, B, C]
