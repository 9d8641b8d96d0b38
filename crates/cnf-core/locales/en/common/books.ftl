### The books whose methods can be chosen. Each book is named after its authors.

book-erickson = Erickson
book-hopcroft = Hopcroft–Motwani–Ullman
book-jurafsky = Jurafsky–Martin
book-maheshwari = Maheshwari–Smid
book-sipser = Sipser
book-sudkamp = Sudkamp
book-wikipedia = Wikipedia
