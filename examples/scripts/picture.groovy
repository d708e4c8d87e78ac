// Draws the equation that Vanish discovers in a table over the table's rows. This makes the picture in the README.
// Usage: vanish run picture.groovy [TABLE [PICTURE]]

def data = table(argument(0, '../data/circle.csv'))

println Plots.zeroSets(discover(data), data).save(argument(1, 'circle.svg'))
