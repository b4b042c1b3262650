# The same estimate with spatstat's defaults. Reads three CSV files from a folder, and prints the
# seconds taken and then each station's risk.
suppressMessages(library(spatstat))
setwd(commandArgs(trailingOnly = TRUE)[1])
started <- Sys.time()

corners <- read.csv("rings.csv")
window <- owin(poly = lapply(split(corners, corners$ring), function(r) list(x = r$x, y = r$y)))
incidents <- read.csv("incidents.csv")
stations <- read.csv("stations.csv")
pattern <- as.ppp(suppressWarnings(ppp(incidents$x, incidents$y, window, checkdup = FALSE)))
attr(pattern, "rejects") <- NULL

pilot <- as.numeric(suppressWarnings(bw.ppl(pattern)))
global <- as.numeric(suppressWarnings(bw.CvL.adaptive(pattern, hp = pilot, verbose = FALSE)))
widths <- bw.abram(pattern, h0 = global, hp = pilot)
intensity <- densityAdaptiveKernel(pattern, widths)
cells <- dirichlet(ppp(stations$x, stations$y, grow.rectangle(Frame(window), 1000)))
risk <- integral(intensity, cells)

cat("\n", as.numeric(Sys.time() - started, units = "secs"), risk, "\n")
