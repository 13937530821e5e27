@file:JvmName("Main")

package app

fun main() = println("kapt " + FormulasLine.amplified(1.0))
