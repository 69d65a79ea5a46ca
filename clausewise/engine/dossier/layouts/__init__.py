"""A layout says once where one lab keeps its entries. With a dossier's files, it makes a record."""
